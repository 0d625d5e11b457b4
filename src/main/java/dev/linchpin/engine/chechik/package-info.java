/** The engine of Chechik, Hansen, Italiano, Lacki and Parotsidis. */
@NullMarked
package dev.linchpin.engine.chechik;

import org.jspecify.annotations.NullMarked;
