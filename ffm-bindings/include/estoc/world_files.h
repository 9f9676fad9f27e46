/* Snapshots, scene files and debug lines, in 3D and 2D. A part of estoc.h: include that. */
#ifndef ESTOC_WORLD_FILES_H
#define ESTOC_WORLD_FILES_H

#endif
