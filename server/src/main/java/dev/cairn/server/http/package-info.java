/** What every route needs of HTTP: event loops, limits, errors and metrics. */
@NullMarked
package dev.cairn.server.http;

import org.jspecify.annotations.NullMarked;
