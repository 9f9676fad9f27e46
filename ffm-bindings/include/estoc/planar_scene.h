/* Queries on all the colliders of a world in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_SCENE_H
#define ESTOC_PLANAR_SCENE_H

#endif
