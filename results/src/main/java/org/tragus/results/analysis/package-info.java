/** Statistics on stored trials and on users' tables. Nothing here changes what is stored. */
@NullMarked
package org.tragus.results.analysis;

import org.jspecify.annotations.NullMarked;
