/* Shapes, rays and points in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_H
#define ESTOC_PLANAR_H

#endif
