// One desk of five_desks.py: the whole console, which prints when its banner has been painted with
// each beacon's alert, and again once that is acknowledged.
// Usage: desk_probe CONFIG TARGETS [--acknowledges]

#include "app/console/console.h"
#include "app/station/quit_signals.h"
#include "core/watch/alerts/alerts.h"
#include "core/watch/tracks/tracks.h"
#include "ui/alerts/alert_banner.h"
#include "ui/desk/desk.h"
#include "ui/theme/style.h"
#include "ui/window/chart_pane.h"
#include "ui/window/desk_window.h"
#include "ui/window/top_bar.h"

#include <QApplication>

using namespace watchdeck;

namespace {

constexpr Position kBiscay{45.5, -6.5};
constexpr Duration kReactionTime = 400ms;

/// With the time on the clock that every process shares.
void report(std::string_view what, std::string_view subject)
{
    const std::chrono::duration<double> now = std::chrono::steady_clock::now().time_since_epoch();
    fmt::print("{} {} {:.6f}\n", what, subject, now.count());
    std::ignore = std::fflush(stdout);
}

class Probe : public QObject {
public:
    Probe(DeskWindow& window, bool acknowledges)
        : m_window(window)
        , m_desk(window.desk())
        , m_acknowledges(acknowledges)
    {
        window.installEventFilter(this);
        window.topBar().banner().installEventFilter(this);
    }

    bool eventFilter(QObject* watched, QEvent* event) override
    {
        if (watched == &m_window && event->type() == QEvent::UpdateRequest) {
            // The frame has gone to the screen when this returns.
            watched->event(event);
            for (const Alert& alert : std::exchange(m_inFrame, {})) {
                painted(alert);
            }
            return true;
        }
        if (watched != &m_window && event->type() == QEvent::Paint) {
            for (const auto& [id, alert] : m_desk.picture().alerts().open()) {
                if (alert.type == "sart" && m_seen.emplace(id, alert.state).second) {
                    m_inFrame.push_back(alert);
                }
            }
        }
        return false;
    }

private:
    void painted(const Alert& alert)
    {
        report(enumName(alert.state), alert.subject);
        if (m_acknowledges && alert.isSounding()) {
            QTimer::singleShot(kReactionTime, this, [this, alert] {
                report("pressed", alert.subject);
                m_desk.send(Acknowledge{alert.id});
            });
        }
    }

    DeskWindow& m_window;
    Desk& m_desk;
    std::vector<Alert> m_inFrame;
    bool m_acknowledges;
    std::set<std::pair<AlertId, AlertState>> m_seen;
};

} // namespace

int main(int argc, char** argv)
{
    qputenv("QT_QUICK_BACKEND", "software");
    const QApplication application(argc, argv);
    const QStringList arguments = QApplication::arguments();
    QApplication::setOrganizationName("watchdeck");
    styleApplication();
    quitOnSignals();
    Console console(arguments.value(1));
    if (const auto opened = console.openLive(); !opened) {
        fmt::print(stderr, "{}\n", opened.error().message);
        return 1;
    }
    DeskWindow& window = *console.live();
    const Probe probe(window, arguments.contains("--acknowledges"));
    window.chart().showAround(kBiscay, 300 * kMetresPerNm);
    window.chart().keepView();
    QObject::connect(&window.desk(), &Desk::ticked, &window, [&, isFull = false]() mutable {
        if (!isFull &&
            std::ssize(window.desk().picture().tracks().targets()) >= arguments.value(2).toInt()) {
            isFull = true;
            report("full", "-");
        }
    });
    return QApplication::exec();
}
