/* Joints in 2D. A part of estoc.h: include that. */
#ifndef ESTOC_PLANAR_JOINTS_H
#define ESTOC_PLANAR_JOINTS_H

#endif
