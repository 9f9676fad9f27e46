/* Polylines, height fields, voxels and compounds. A part of estoc.h: include that. */
#ifndef ESTOC_COMPOSITES_H
#define ESTOC_COMPOSITES_H

#endif
