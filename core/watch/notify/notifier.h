#pragma once

#include "core/base/language.h"
#include "core/watch/alerts/alerts.h"

namespace watchdeck {

/// Word to someone away from the desk that alerts wait there, through all its attempts.
struct Notification {
    enum class Channel { WebHook, Sms };
    enum class Stage { Sending, Waiting, Delivered, Failed, Needless };

    int id = 0;
    Channel channel = Channel::WebHook;
    std::string to; ///< A telephone number. The web hook's address is a secret, and is not stored.
    std::vector<AlertId> alerts; ///< The most urgent first.
    Priority priority = Priority::Distress;
    std::optional<Position> position;
    std::string text;
    Stage stage = Stage::Sending;
    int attempt = 1;
    Time deadline; ///< When this attempt is given up, or the next begins.
    std::string detail;

    [[nodiscard]] std::string recipient() const
    {
        return channel == Channel::Sms ? to : phrase("the web hook");
    }
    [[nodiscard]] std::string recipientWords() const
    {
        return channel == Channel::Sms ? to : translated(recipient());
    }
    static void fields(auto& self, auto& field)
    {
        field.required("notification", self.id);
        field("channel", self.channel);
        field("to", self.to);
        field("alerts", self.alerts);
        field("priority", self.priority);
        field.flat(self.position);
        field("text", self.text);
        field("stage", self.stage);
        field("attempt", self.attempt);
        field("deadline_t", self.deadline);
        field("detail", self.detail);
    }
};

constexpr auto enumNames(Notification::Channel)
{
    return std::to_array<std::string_view>({"web_hook", "sms"});
}

constexpr auto enumNames(Notification::Stage)
{
    return std::to_array<std::string_view>(
        {"sending", "waiting", "delivered", "failed", "needless"});
}

/// At the stage `sending`, a live station sends it.
struct NotificationChanged {
    static constexpr std::string_view kKind = "notification";
    Notification notification;

    [[nodiscard]] LogLine describe() const;
    static void fields(auto& self, auto& field) { Notification::fields(self.notification, field); }
};

/// The station's word on one attempt. With no `failure`, it was delivered.
struct ReportNotification {
    static constexpr std::string_view kName = "notified";
    int id = 0;
    int attempt = 0;
    std::string failure;

    static void fields(auto& self, auto& field)
    {
        field.required("notification", self.id);
        field("attempt", self.attempt);
        field("failure", self.failure);
    }
};

/// Tells a web hook and telephones of alerts that nobody acknowledges.
class Notifier : public Concern {
public:
    static constexpr int kMostAttempts = 12;
    static constexpr Duration kFirstWait = 5s;
    static constexpr Duration kLongestWait = 5min;
    /// An attempt with no outcome, as when the station was stopped, is made again after this.
    static constexpr Duration kPatience = 150s;
    /// Alerts that fall due within this of the last message share the next.
    static constexpr Duration kAtMostEvery = 30s;

    Notifier(Hub& hub, Alerts& alerts);

    [[nodiscard]] std::optional<Time> nextDeadline() const override;
    void onDeadline() override;
    void shiftTimes(Duration by) override;
    void save(Snapshot& snapshot) const override;

private:
    struct Told {
        static constexpr std::string_view kKind = "notified_alerts";
        int lastId = 0;
        std::optional<Time> lastAt;
        std::vector<AlertId> alerts;

        static void fields(auto& self, auto& field)
        {
            field("last_id", self.lastId);
            field("last_t", self.lastAt);
            field("alerts", self.alerts);
        }
    };

    void follow(const Alert& alert, Time since, bool isRenewed);
    void store(const Notification& notification);
    void announce();
    void attempt(Notification notification);
    void report(const ReportNotification& command);

    Hub& m_hub;
    Alerts& m_alerts;
    int m_lastId = 0;
    std::optional<Time> m_lastAt;
    std::map<AlertId, Time> m_waiting; ///< Since when.
    std::set<AlertId> m_told;
    std::map<int, Notification> m_open;
    std::optional<Time> m_firstWaiting;
};

} // namespace watchdeck
