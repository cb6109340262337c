/** The routes of OSRM's HTTP API. */
@NullMarked
package dev.cairn.server.osrm;

import org.jspecify.annotations.NullMarked;
