/* Matrices and their arithmetic. A part of estoc.h: include that. */
#ifndef ESTOC_LINALG_H
#define ESTOC_LINALG_H

#endif
