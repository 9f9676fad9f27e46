/* Batches of small matrices. A part of estoc.h: include that. */
#ifndef ESTOC_SMALL_MATRICES_H
#define ESTOC_SMALL_MATRICES_H

#endif
