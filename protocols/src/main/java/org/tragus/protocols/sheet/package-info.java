/** Tables as people save them: CSV with any usual separator and encoding, xlsx and xlsm. Conditions, subjects and responses all come through here. */
@NullMarked
package org.tragus.protocols.sheet;

import org.jspecify.annotations.NullMarked;
