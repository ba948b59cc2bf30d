/** How much heap and disk a process has left, so that it can refuse growth before they run out. */
package dev.headstart.platform.room;
