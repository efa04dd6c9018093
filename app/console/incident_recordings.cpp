#include "app/console/incident_recordings.h"

#include "app/station/beacons/recording_jobs.h"
#include "app/station/incident/attachments.h"
#include "core/watch/incident_head.h"
#include "ui/desk/desk.h"
#include "ui/theme/background.h"
#include "ui/theme/widgets.h"
#include "ui/window/desk_window.h"

#include <QFileInfo>
#include <QTemporaryDir>

#include <algorithm>

namespace watchdeck {

namespace {

constexpr std::size_t kMaxRecordings = 1000;
/// It leaves room in the solver's queue for what is opened by hand.
constexpr int kMostWaiting = 4;

/// It ends with its window.
class IncidentRecordings : public QObject {
public:
    IncidentRecordings(DeskWindow& window, QString incident, const IncidentHead& head)
        : QObject(&window)
        , m_window(window)
        , m_incident(std::move(incident))
    {
        std::vector<IncidentHead::Recording> named = head.recordings;
        std::ranges::stable_sort(named, {}, &IncidentHead::Recording::time);
        std::set<std::string> seen;
        for (IncidentHead::Recording& recording : named) {
            if (seen.size() < kMaxRecordings && seen.insert(recording.file).second) {
                m_waiting.push_back(std::move(recording));
            }
        }
        connect(&window.desk(), &Desk::ticked, this, &IncidentRecordings::solveWhatIsDue);
    }

    ~IncidentRecordings() override { *m_isGone = true; }

private:
    struct Found {
        std::shared_ptr<QTemporaryDir> scratch;
        std::map<std::string, Result<std::string>> paths;
    };

    /// All at once, since it means reading the incident to its end.
    void find()
    {
        std::vector<std::string> names(m_waiting.size());
        std::ranges::transform(m_waiting, names.begin(), &IncidentHead::Recording::file);
        const auto work = [names, incident = m_incident, isGone = m_isGone] {
            const auto scratch = std::make_shared<QTemporaryDir>();
            // With no scratch folder, nothing must be unpacked anywhere else.
            const QString folder = scratch->isValid() ? scratch->path() : "/dev/null";
            return Found{scratch,
                         findRecordings(incident, names, folder, [&] { return !*isGone; })};
        };
        inBackground(this, work, [this](Found found) { m_found = std::move(found); });
    }

    void solveWhatIsDue()
    {
        RecordingJobs& jobs = m_window.recordings();
        while (!m_waiting.empty() && m_waiting.front().time <= m_window.desk().now() &&
               jobs.waiting() < kMostWaiting) {
            if (!std::exchange(m_isSought, true)) {
                find();
            }
            if (!m_found) {
                return;
            }
            const std::string& file = m_waiting.front().file;
            const auto source = [path = m_found->paths.at(file), scratch = m_found->scratch] {
                return path.and_then(openSigmf);
            };
            if (!jobs.add(QFileInfo(toQt(file)).completeBaseName(), source,
                          RecordingJobs::Purpose::Compare)) {
                return;
            }
            m_waiting.pop_front();
        }
    }

    DeskWindow& m_window;
    QString m_incident;
    std::deque<IncidentHead::Recording> m_waiting;
    bool m_isSought = false;
    std::optional<Found> m_found;
    std::shared_ptr<std::atomic<bool>> m_isGone = std::make_shared<std::atomic<bool>>();
};

} // namespace

void solveRecordingsOf(DeskWindow& window, const QString& incidentPath, const IncidentHead& head)
{
    if (!head.recordings.empty()) {
        new IncidentRecordings(window, incidentPath, head);
    }
}

} // namespace watchdeck
