/* Queries on two shapes. A part of estoc.h: include that. */
#ifndef ESTOC_PAIRS_H
#define ESTOC_PAIRS_H

#endif
