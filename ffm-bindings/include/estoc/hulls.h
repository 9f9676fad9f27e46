/* Convex hulls as meshes and outlines. A part of estoc.h: include that. */
#ifndef ESTOC_HULLS_H
#define ESTOC_HULLS_H

#endif
