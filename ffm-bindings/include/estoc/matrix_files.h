/* Storing matrices. A part of estoc.h: include that. */
#ifndef ESTOC_MATRIX_FILES_H
#define ESTOC_MATRIX_FILES_H

#endif
