#pragma once

namespace watchdeck {

/// SIGTERM, SIGINT and SIGHUP end the application's event loop, so that it stops cleanly. A closed
/// pipe and a file size limit become errors of the call that met them, and no longer kill.
void quitOnSignals();

} // namespace watchdeck
