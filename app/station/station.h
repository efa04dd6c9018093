#pragma once

#include "app/station/update.h"

#include <QThread>

#include <atomic>

namespace watchdeck {

class StationLoop;
struct StationParts;

/// A running watch, as a screen or a command line uses it. Nothing here waits for a link or the
/// disk, except opening and stopping.
class Station : public QObject {
    Q_OBJECT

public:
    using Reply = std::function<void(const Result<void>&)>;

    /// Restores the watch from its journal. A full or damaged journal is an alarm and no error;
    /// one that another station holds, or that is not ours to write, is refused.
    [[nodiscard]] static Result<std::unique_ptr<Station>> live(const Config& config);
    /// What a journal that ends with its station holds.
    enum class Keeps { Log, Everything };
    /// Runs on any feed, with a journal of its own that ends with it or at a fresh start. The lists
    /// that the configuration names are given once, at the start.
    [[nodiscard]] static std::unique_ptr<Station>
    playing(const Config& config, std::unique_ptr<Feed> feed, Keeps keeps = Keeps::Everything);
    ~Station() override;

    /// The state that the first update builds on. It can be taken once.
    [[nodiscard]] std::vector<Fact> takeRestored() { return std::move(m_restored); }
    /// The last record that the journal held at the start.
    [[nodiscard]] std::int64_t restoredThrough() const { return m_restoredThrough; }
    /// It changes at each fresh start.
    [[nodiscard]] const QString& journalPath() const { return m_journalPath; }

    void start();
    /// Saves everything, and gives the last update before it returns.
    void stop();

    /// An officer's command. The reply comes on this thread.
    void submit(Command command, Reply reply = {});
    /// A command that only the station's own parts may give.
    void report(Command command);
    void setLinks(const QList<LinkConfig>& links);
    void setSpeed(double speed);
    /// To a time on the timeline. Of several that wait, only the last is made.
    void seek(Time time);
    /// The time last sought, until an update has answered it.
    [[nodiscard]] std::optional<Time> sought() const { return m_sought; }

signals:
    /// Every link that listens has bound its address, or failed to.
    void ready();
    void updated(const watchdeck::Update& update);
    void linksChanged(const QList<watchdeck::LinkStatus>& statuses);

private:
    explicit Station(StationParts parts);
    void post(std::function<void()> work);

    QString m_journalPath;
    std::vector<Fact> m_restored;
    std::int64_t m_restoredThrough;
    std::optional<Time> m_sought;
    std::atomic<int> m_seeks = 0;
    QThread m_thread;
    std::unique_ptr<StationLoop> m_loop;
};

} // namespace watchdeck
