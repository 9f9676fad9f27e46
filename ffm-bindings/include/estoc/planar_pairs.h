/* Queries on two shapes in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_PAIRS_H
#define ESTOC_PLANAR_PAIRS_H

#endif
