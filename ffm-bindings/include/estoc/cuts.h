/* Sections, splits and booleans. A part of estoc.h: include that. */
#ifndef ESTOC_CUTS_H
#define ESTOC_CUTS_H

#endif
