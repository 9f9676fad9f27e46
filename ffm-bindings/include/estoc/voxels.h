/* Voxelization and convex decomposition. A part of estoc.h: include that. */
#ifndef ESTOC_VOXELS_H
#define ESTOC_VOXELS_H

#endif
