#pragma once

#include "core/watch/gmdss/context.h"
#include "core/watch/gmdss/feed.h"

namespace watchdeck::gmdss {

/// The one inbox of NAVTEX and SafetyNET: copies, cancellation, expiry and alarms.
class Inbox : public Concern {
public:
    static constexpr std::string_view kAlertType = "sar_message";
    /// From its last copy, unless it names its own end.
    static constexpr Duration kWarningLasts = 42 * 24h;
    static constexpr Duration kOtherLasts = 72h;
    /// How long one that has ended is kept, so that a late copy does not bring it back.
    static constexpr Duration kKeptEnded = 72h;

    explicit Inbox(const Context& context);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;

private:
    void receive(const MessageReceived& received);
    void addNew(Notice notice);
    void addCopy(Notice arrived, const Notice& held);
    [[nodiscard]] Time endOf(const Notice& notice) const;
    void cancelOthers(const Notice& notice);
    void end(const Notice& notice, Standing standing, const std::string& by);
    void makeRoom();
    void drop(int number);
    void alarm(const Notice& notice, bool soundsAgain);
    [[nodiscard]] Result<void> mark(const MarkSafety& command);
    [[nodiscard]] Result<void> setFilter(SafetyFilter filter);

    Context m_context;
};

} // namespace watchdeck::gmdss
