/*
 * Estoc: geometry, collision and linear algebra, for C99 and C++.
 *
 * - A function returns ESTOC_OK, or another status with a message in estoc_last_error(). After a failure, its outputs
 *   hold nothing useful and there is nothing to destroy.
 * - Any thread may call any function at any time. The first call starts the engine.
 * - A pointer must not be NULL, nor a handle 0, unless it is marked nullable. Buffers stay the caller's: they are used in
 *   place, and only during the call. Outputs must not overlap each other or the inputs, unless the function
 *   says so.
 * - A struct whose first field is `size` may gain fields in later versions. Start it from its initialiser macro.
 * - Space is right-handed, angles are in radians, and matrices lie row by row and act on column vectors.
 */
#ifndef ESTOC_H
#define ESTOC_H

#include <math.h>
#include <stdbool.h>
#include <stdint.h>

#ifdef __cplusplus
extern "C" {
#endif

#include "estoc/core.h"
#include "estoc/poses.h"
#include "estoc/queries.h"
#include "estoc/meshes.h"
#include "estoc/shapes.h"
#include "estoc/mass.h"
#include "estoc/composites.h"
#include "estoc/pairs.h"
#include "estoc/planar.h"
#include "estoc/planar_pairs.h"
#include "estoc/shape_files.h"
#include "estoc/hulls.h"
#include "estoc/voxels.h"
#include "estoc/cuts.h"
#include "estoc/worlds.h"
#include "estoc/colliders.h"
#include "estoc/bodies.h"
#include "estoc/planar_worlds.h"
#include "estoc/scene.h"
#include "estoc/planar_scene.h"
#include "estoc/joints.h"
#include "estoc/planar_joints.h"
#include "estoc/control.h"
#include "estoc/planar_control.h"
#include "estoc/world_files.h"
#include "estoc/linalg.h"
#include "estoc/decompositions.h"
#include "estoc/small_matrices.h"
#include "estoc/matrix_files.h"

#ifdef __cplusplus
}
#endif

#endif
