/**
 * Reads XML as users save it into Batik's DOM, and splices changes into the original text, so that
 * every other byte stays. It opens nothing that a document refers to.
 */
@NullMarked
package org.svgrefit.internal.format.xml;

import org.jspecify.annotations.NullMarked;
