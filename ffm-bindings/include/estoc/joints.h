/* Joints. A part of estoc.h: include that. */
#ifndef ESTOC_JOINTS_H
#define ESTOC_JOINTS_H

#endif
