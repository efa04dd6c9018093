#pragma once

#include "core/watch/cases/case_facts.h"
#include "core/watch/hub.h"

#include <set>

namespace watchdeck {

struct PositionReported;

/// The cases, open and lately closed, and what the station has set up for them. It only applies
/// facts, its own and those of others that bear on a case; cases::Centre decides.
class Cases : public Concern {
public:
    using Case = cases::Case;
    using CaseId = cases::CaseId;

    static constexpr std::size_t kMaxOpen = 100;
    /// Past this, the one closed longest ago is only in the journal.
    static constexpr std::size_t kMaxClosed = 200;
    /// In all cases together. Those of the cases closed longest ago make room.
    static constexpr std::size_t kMaxForecasts = 12;

    explicit Cases(Hub& hub);

    [[nodiscard]] const std::map<CaseId, Case>& all() const { return m_cases; }
    [[nodiscard]] const std::set<CaseId>& open() const { return m_open; }
    /// Each is null if there is none.
    [[nodiscard]] const Case* find(CaseId id) const;
    /// The open case that an alert belongs to, or that it is a timer of.
    [[nodiscard]] const Case* ofAlert(const Alert& alert) const;
    [[nodiscard]] CaseId lastId() const { return m_cases.empty() ? 0 : m_cases.rbegin()->first; }
    [[nodiscard]] cases::SetProcedures procedures() const;
    /// An item of the usual checklists in English. Any other text is returned as it is.
    [[nodiscard]] static std::string inEnglish(const std::string& task);
    [[nodiscard]] const std::vector<cases::RescueUnit>& units() const { return m_units; }
    /// It changes whenever any of the above does.
    [[nodiscard]] std::uint64_t revision() const { return m_revision; }
    [[nodiscard]] std::optional<Time> nextTimer() const { return m_nextTimer; }

    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    void change(const cases::CaseChanged& fact);
    void observe(const Fact& fact);
    void follow(const Alert& alert);
    void follow(const PositionReported& report);
    void write(Case& whole, const Fact& fact, std::string text);
    void tidy();

    std::map<CaseId, Case> m_cases;
    std::optional<cases::SetProcedures> m_procedures;
    std::vector<cases::RescueUnit> m_units;
    std::uint64_t m_revision = 0;

    // Of the open cases.
    std::set<CaseId> m_open;
    std::map<AlertId, std::pair<CaseId, int>> m_links;
    std::multimap<Mmsi, std::pair<CaseId, int>> m_tasked;
    std::set<std::pair<std::string, CaseId>> m_subjects;
    std::optional<Time> m_nextTimer;
};

} // namespace watchdeck
