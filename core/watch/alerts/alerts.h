#pragma once

#include "core/watch/alerts/alert_facts.h"
#include "core/watch/hub.h"

#include <set>

namespace watchdeck {

/// The order of the alert list (IMO MSC.302(87)), with distress above all: less is higher.
[[nodiscard]] bool isMoreUrgent(const Alert& a, const Alert& b);

/// Published when an officer has acknowledged an alert.
struct AlertTaken {
    AlertId id = 0;
};

/// Published when an officer has closed an alert.
struct AlertClosed {
    const Alert& alert;
};

/// The one alert list, and its state machine.
class Alerts : public Concern {
public:
    /// Open alerts of one type. Past it, one alarm says so. Distress has no limit.
    static constexpr int kMaxOfOneType = 1000;
    static constexpr std::size_t kMaxTextBytes = 4000;

    explicit Alerts(Hub& hub);

    /// Says that a cause is present. If an alert with that key is open it is updated, and sounds
    /// again only if its cause had ended or its priority rises. A report with no position leaves
    /// the last one. The list fills in the number, state and timers.
    void raise(Alert report);
    /// As raise(), but an open alert sounds again whatever its state.
    void renew(Alert report);
    /// It has become known whom an alert is about. The alert keeps its number and state.
    void rename(AlertId id, std::string subject);
    /// Lifts kMaxOfOneType for a type whose every alert matters and whose number has its own bound.
    void listAll(std::string type) { m_unlimited.insert(std::move(type)); }
    [[nodiscard]] Result<void> acknowledge(const Acknowledge& command);
    [[nodiscard]] Result<void> silence(const Silence& command);
    [[nodiscard]] Result<void> transfer(const Transfer& command);
    /// Says that a cause has ended. Does nothing if no such alert is open.
    void clear(std::string_view type, std::string_view subject, std::string_view instance = {});
    /// As clear(), but it leaves nothing to acknowledge.
    void withdraw(std::string_view type, std::string_view subject, std::string_view instance = {});

    [[nodiscard]] const Alert* find(std::string_view type, std::string_view subject,
                                    std::string_view instance = {}) const;
    [[nodiscard]] const Alert* find(AlertId id) const;
    /// True if such an alert is open and its cause has not ended.
    [[nodiscard]] bool isPresent(std::string_view type, std::string_view subject,
                                 std::string_view instance = {}) const;
    /// The open ones about a subject. Each pointer holds until its alert ends.
    [[nodiscard]] std::vector<const Alert*> about(std::string_view subject) const;
    [[nodiscard]] const std::map<AlertId, Alert>& open() const { return m_open; }
    /// Copies, so that the caller may change the list while it goes through them.
    [[nodiscard]] std::vector<Alert> select(const std::function<bool(const Alert&)>& wanted) const;

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    /// Subject, type and instance.
    using Key = std::tuple<std::string, std::string, std::string>;
    using Change = AlertChanged::Change;

    void raiseNew(Alert alert);
    void update(const Alert& before, Alert report);
    void activate(Alert alert, Change change);
    void endCause(Alert alert);
    void moveTo(AlertState state, Alert alert, Change change, std::string reason = {});
    void escalate(Alert alert);

    [[nodiscard]] Result<Alert> openAlert(AlertId id) const;
    [[nodiscard]] Result<void> close(const Close& command);

    void store(const Alert& alert);

    Hub& m_hub;
    AlertId m_lastId = 0;
    std::set<std::string> m_unlimited;
    std::map<AlertId, Alert> m_open;
    std::map<Key, AlertId, std::less<>> m_byKey;
    std::map<std::string, int> m_countByType;
    std::set<std::pair<Time, AlertId>> m_deadlines;
};

} // namespace watchdeck
