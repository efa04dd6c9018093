#include "app/station/quit_signals.h"

#include <QCoreApplication>
#include <QSocketNotifier>

#include <sys/eventfd.h>

#include <csignal>

namespace watchdeck {

void quitOnSignals()
{
    static const int wakeUp = eventfd(0, EFD_CLOEXEC | EFD_NONBLOCK);
    auto* notifier = new QSocketNotifier(wakeUp, QSocketNotifier::Read, qApp);
    QObject::connect(notifier, &QSocketNotifier::activated, qApp, [notifier] {
        notifier->setEnabled(false);
        QCoreApplication::exit(0);
    });
    const auto wake = [](int) { eventfd_write(wakeUp, 1); };
    std::signal(SIGTERM, wake);
    // Those that `nohup` or a shell has set to be ignored stay so.
    for (const int number : {SIGINT, SIGHUP}) {
        if (std::signal(number, wake) == SIG_IGN) {
            std::signal(number, SIG_IGN);
        }
    }
    std::signal(SIGPIPE, SIG_IGN);
    std::signal(SIGXFSZ, SIG_IGN);
    // These would suspend a watch that runs in the background when it touches its terminal.
    std::signal(SIGTTIN, SIG_IGN);
    std::signal(SIGTTOU, SIG_IGN);
}

} // namespace watchdeck
