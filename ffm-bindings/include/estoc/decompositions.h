/* Decompositions of matrices. A part of estoc.h: include that. */
#ifndef ESTOC_DECOMPOSITIONS_H
#define ESTOC_DECOMPOSITIONS_H

#endif
