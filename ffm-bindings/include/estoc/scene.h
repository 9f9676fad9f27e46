/* Queries on all the colliders of a world. A part of estoc.h: include that. */
#ifndef ESTOC_SCENE_H
#define ESTOC_SCENE_H

#endif
