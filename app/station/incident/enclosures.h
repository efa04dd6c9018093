#pragma once

#include "app/station/incident/incident_export.h"
#include "app/station/incident/journal_lines.h"
#include "core/watch/incident_head.h"

#include <QFile>

#include <list>
#include <set>

namespace watchdeck {

class IncidentWriter;

/// The recordings that a stretch of the journal tells of: 406 MHz bursts, and the sound of eCalls.
class Enclosures {
public:
    static constexpr std::size_t kMaxNamed = 1000;
    static constexpr std::size_t kMaxFiles = 200;

    explicit Enclosures(const IncidentRequest& request)
        : m_request(request)
    {
    }

    void notice(const JournalLines::Line& line);
    /// Opens those that there is room for, and tells the head of them and of the rest.
    void choose(IncidentHead& head);
    /// Returns their names. `progress` is given the share that is done, and may stop the work.
    [[nodiscard]] Result<std::vector<std::string>>
    write(IncidentWriter& out, const std::function<Result<void>(double)>& progress);

private:
    struct Wanted {
        Time time;
        std::string name;
        QString path; ///< Empty if there is no telling.
        bool isSound = false;
    };
    struct Opened {
        std::string name;
        QFile file;
        std::int64_t size = 0;
    };
    enum class Fate { Enclosed, Gone, TooLarge };

    void noticeFinding(const JournalLines::Line& line);
    void noticeSound(Time time, const QString& path);
    void want(const std::string& key, Wanted wanted);
    [[nodiscard]] Fate open(const Wanted& wanted);

    const IncidentRequest& m_request;
    std::vector<Wanted> m_wanted;
    std::set<std::string> m_seen;
    bool m_hasMore = false;
    std::list<Opened> m_opened;
    std::int64_t m_bytes = 0;
};

} // namespace watchdeck
