#include "app/station/links/link_host.h"

#include "app/station/links/link_runner.h"
#include "app/station/links/plugin_registry.h"

#include <QThread>

#include <atomic>

namespace watchdeck {
namespace {

constexpr Duration kReportInterval = 500ms;
/// This many bad lines in one report, if also a quarter of all lines, are a flood.
constexpr qint64 kBadLineFlood = 20;

/// What the station's thread adds to a link's reports.
struct Tally {
    qint64 badFrames = 0;
    qint64 newBadFrames = 0;
    std::string badReason;
    qint64 linkErrors = 0;
    QString lastError;

    QString trouble;
    qint64 thinned = 0;
    bool hasJustWarned = false;
};

LinkStatus merge(const LinkReport& report, Tally& tally)
{
    LinkStatus status = report.status;
    const qint64 bad = std::exchange(tally.newBadFrames, 0);
    if (bad > 0) {
        tally.lastError = QString::fromStdString(tally.badReason);
    }
    if (bad >= kBadLineFlood && bad * 4 >= report.newLines - report.newlyThinned) {
        tally.trouble = LinkHost::tr("Many lines cannot be read (%1). Check the sender's format "
                                     "and speed")
                            .arg(tally.lastError);
    }
    if (std::exchange(tally.linkErrors, status.errors) != status.errors) {
        tally.lastError = status.lastError;
    }
    if (!report.trouble.isEmpty()) {
        tally.trouble = report.trouble;
    }
    tally.thinned += report.newlyThinned;
    status.errors += tally.badFrames;
    status.lastError = tally.lastError;
    return status;
}

} // namespace

struct LinkHost::State {
    Inbox inbox;
    QThread thread;
    LinkRunner* runner = nullptr; ///< Deleted on its own thread, as that ends.
    QTimer* reportTimer = nullptr;
    std::atomic<bool> isNoticeQueued = false;
    bool isReady = false;
    std::map<std::string, Tally> tallies;
};

LinkHost::LinkHost(QObject* parent)
    : QObject(parent)
    , m_state(std::make_unique<State>())
{
    // Loaded here, so that the plugins' objects do not belong to a thread that ends.
    std::ignore = PluginRegistry::instance();

    auto* runner = m_state->runner = new LinkRunner(m_state->inbox);
    runner->moveToThread(&m_state->thread);
    connect(&m_state->thread, &QThread::finished, runner, &QObject::deleteLater);

    // The next report is asked for only when the last has come, so none pile up in a stall.
    m_state->reportTimer = new QTimer(this);
    m_state->reportTimer->setSingleShot(true);
    m_state->reportTimer->setTimerType(Qt::PreciseTimer);
    connect(m_state->reportTimer, &QTimer::timeout, runner, &LinkRunner::report);
    connect(runner, &LinkRunner::reported, this, &LinkHost::publish);
    connect(runner, &LinkRunner::finished, this, &LinkHost::finished);

    connect(runner, &LinkRunner::linksSet, this, [this] {
        if (!std::exchange(m_state->isReady, true)) {
            m_state->reportTimer->start(0);
            emit ready();
        }
    });
    connect(runner, &LinkRunner::stateChanged, this,
            [this](const LinkConfig& config, LinkState state, const QString& detail) {
                if (state == LinkState::Starting || state == LinkState::Off) {
                    m_state->tallies[config.name.toStdString()] = {};
                }
                emit stateChanged(config, state, detail);
            });
    const auto notice = [this] {
        m_state->isNoticeQueued = false;
        emit framesWaiting();
    };
    connect(runner, &LinkRunner::framesWaiting, runner, [this, notice] {
        if (!m_state->isNoticeQueued.exchange(true)) {
            QMetaObject::invokeMethod(this, notice, Qt::QueuedConnection);
        }
    });

    m_state->thread.setObjectName("links");
    m_state->thread.start();
}

LinkHost::~LinkHost()
{
    stop();
}

void LinkHost::setLinks(const QList<LinkConfig>& links)
{
    if (LinkRunner* runner = m_state->runner) {
        QMetaObject::invokeMethod(runner, [runner, links] { runner->setLinks(links); });
    }
}

std::vector<Frame> LinkHost::take(std::size_t most)
{
    return m_state->inbox.take(most);
}

void LinkHost::reportBadFrame(const std::string& link, const std::string& reason)
{
    if (const auto found = m_state->tallies.find(link); found != m_state->tallies.end()) {
        ++found->second.badFrames;
        ++found->second.newBadFrames;
        found->second.badReason = reason;
    }
}

void LinkHost::send(const QString& link, const QString& peer, const QByteArray& bytes)
{
    if (LinkRunner* runner = m_state->runner) {
        QMetaObject::invokeMethod(runner, [=] { runner->send(link, peer, bytes); });
    }
}

void LinkHost::submit(const QString& link, const plugin::Parcel& parcel)
{
    if (LinkRunner* runner = m_state->runner) {
        QMetaObject::invokeMethod(runner, [=] { runner->submit(link, parcel); });
    }
}

void LinkHost::settle(const std::vector<std::uint64_t>& receipts, bool isStored)
{
    if (LinkRunner* runner = m_state->runner; runner && !receipts.empty()) {
        QMetaObject::invokeMethod(runner, [=] { runner->settle(receipts, isStored); });
    }
}

void LinkHost::stop()
{
    m_state->runner = nullptr;
    m_state->inbox.close();
    m_state->thread.quit();
    m_state->thread.wait();
}

void LinkHost::publish(const QList<LinkReport>& reports)
{
    QList<LinkStatus> statuses;
    for (const LinkReport& report : reports) {
        const QString& name = report.status.config.name;
        Tally& tally = m_state->tallies[name.toStdString()];
        statuses += merge(report, tally);
        // Sitting out one report keeps the warnings a second apart.
        if (std::exchange(tally.hasJustWarned, false)) {
            continue;
        }
        tally.hasJustWarned = !tally.trouble.isEmpty() || tally.thinned > 0;
        if (!tally.trouble.isEmpty()) {
            emit trouble(name, std::exchange(tally.trouble, {}));
        }
        if (tally.thinned > 0) {
            emit thinned(name, std::exchange(tally.thinned, 0));
        }
    }
    emit statusChanged(statuses);
    m_state->reportTimer->start(kReportInterval);
}

} // namespace watchdeck
