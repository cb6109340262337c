/** What the builder may see of the API's objects, beyond what the API shows. */
@NullMarked
package dev.cairn.runtime.internal.access;

import org.jspecify.annotations.NullMarked;
