#pragma once

#include "app/station/centre/centre_line.h"
#include "app/station/centre/own_alerts.h"
#include "app/station/centre/seat_state.h"
#include "app/station/centre/spokesman.h"
#include "app/station/centre/unsaved.h"
#include "app/station/centre/unsaved_file.h"
#include "app/station/feeds/live_feed.h"

#include <QDeadlineTimer>

namespace watchdeck {

class Seat;

/// The feed of one computer in a centre. While it follows it gives the journal's facts, and while
/// it leads, or is alone, it is the live feed.
class CentreFeed : public Feed {
    Q_OBJECT

public:
    using Reply = Spokesman::Reply;
    using Ticket = Unsaved::Ticket;

    /// A takeover is done well within this. Past it, a desk alarms and a station that cannot reach
    /// the database opens its links.
    static constexpr Duration kLongestGap = 10s;

    /// A change of duty. With a store, the watch applies `state`, is told `opening` and decides
    /// from here on. With none it begins again from `state`, and follows.
    struct Turn {
        std::int64_t lastSeq = 0;
        std::vector<Fact> state;
        std::unique_ptr<JournalStore> store;
        std::vector<Command> opening;
        /// It begins without the database, and so cannot know that the last leader has failed.
        bool isAlone = false;
    };

    /// `watch` is the station's own.
    CentreFeed(Config config, const Watch& watch);
    ~CentreFeed() override;

    void attach(Seat& seat);

    void start() override;
    void stop() override;
    [[nodiscard]] Time now() const override;
    [[nodiscard]] std::vector<Input> take(std::size_t most) override;
    [[nodiscard]] Duration waitFor(Time deadline) const override;
    void reject(const Input& input, const Error& error) override { m_live->reject(input, error); }
    [[nodiscard]] bool givesFacts() const override { return !m_live; }
    [[nodiscard]] std::vector<Fact> takeFacts(std::size_t most) override;
    void send(const Outgoing& message) override { m_live->send(message); }
    void write(const Written& bytes) override;
    void notify(const Notification& notification) override { m_live->notify(notification); }
    void settle(const std::vector<std::uint64_t>& receipts, bool isStored) override;
    void setLinks(const QList<LinkConfig>& links) override;

    /// Another leads: the station must finish what its links have brought, and then take its turn.
    [[nodiscard]] bool mustStepDown() const;
    [[nodiscard]] std::optional<Turn> takeTurn();
    /// Once the watch has been told the turn's opening.
    void openLinks();
    /// The last record whose facts have been taken.
    [[nodiscard]] std::int64_t through() const { return m_through; }
    /// Why it keeps the watch without the right to send. Empty if it does not.
    [[nodiscard]] std::optional<std::string> whyAlone() const;

    /// Sends a command on its way and answers it. It comes back if the watch here is to obey it.
    [[nodiscard]] std::optional<Command> route(Command command, Issuer issuer, const Reply& reply);
    /// Has the commands of the desks obeyed, and says whether there were any.
    bool obeyDesks(const std::function<Result<void>(const Command&, Issuer)>& obey);
    void committed(Ticket ticket, const std::vector<Fact>& facts);
    void saved(Ticket ticket, std::int64_t lastSeq);
    /// With each turn of the station's loop.
    void tend(bool isSaving);

signals:
    void stateChanged(const watchdeck::SeatState& state);
    void signInAnswered(const QString& refusal);

private:
    struct Step {
        enum class Kind { Follow, Load, Lead };

        Kind kind = Kind::Follow;
        CentreLine::Entry entry;
        postgres::Term term = 0;
        std::string from;
    };

    [[nodiscard]] CentreLine::Events lineEvents();
    void see(const std::string& leader);
    void lose(const std::string& reason);
    void queueLead(Step step);
    [[nodiscard]] Turn lead(const Step& step);
    [[nodiscard]] Turn follow(Step step);
    /// To the watch if this station decides, else to this desk alone.
    void report(const Fault& fault);
    [[nodiscard]] std::optional<Command> routeReport(Command command);
    void routeMob(const Command& command, const Reply& reply);
    /// For a press that no leader has confirmed: it sounds here, and is passed on when it can be.
    [[nodiscard]] Result<void> markLate(const Command& command, Time pressedAt, bool isUnconfirmed);
    [[nodiscard]] Result<void> placeLate(const Command& command, Time pressedAt);
    void readUnsaved();
    [[nodiscard]] std::vector<Command> allUnsaved() const;
    void keepUnsaved();
    [[nodiscard]] bool mayLead() const;
    [[nodiscard]] SeatState::Duty duty() const;
    void announce();
    void signalReady();

    Config m_config;
    std::string m_url;
    const Watch& m_watch;
    OwnAlerts m_own;
    Spokesman m_spokesman;
    std::unique_ptr<LiveFeed> m_live; ///< Null while it follows.
    std::deque<Step> m_steps;
    std::int64_t m_through = 0;

    bool m_isReady = false;
    bool m_hadLease = false;
    bool m_isSaving = true;
    bool m_isLeadQueued = false;
    std::string m_trouble; ///< Why the database cannot be used.
    std::string m_leader;
    QDeadlineTimer m_gapEnds{kLongestGap};
    SeatState m_state;

    /// What is wrong with this computer, by type and subject, to be said again after each turn.
    std::map<std::pair<std::string, std::string>, Fault> m_faults;
    std::vector<Command> m_reports;
    Unsaved m_unsaved;
    std::unique_ptr<UnsavedFile> m_file; ///< Null until the start.
    bool m_isFileStale = true;
    std::size_t m_uncarriedInFile = 0;
    QDeadlineTimer m_nextKeeping;
    std::vector<CentreLine::Given> m_given;
    /// Commands that were obeyed, with the write that their answer waits for; 0 if it is the next.
    std::vector<std::pair<std::int64_t, Ticket>> m_obeyed;

    std::unique_ptr<CentreLine> m_line;
};

} // namespace watchdeck
