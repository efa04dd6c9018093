#pragma once

#include "app/station/feeds/feed.h"
#include "app/station/feeds/steady_utc.h"
#include "core/watch/outgoing/outgoing.h"

#include <functional>
#include <map>
#include <set>

namespace watchdeck {

class Dispatcher;
class LinkHost;
class NotifySender;
class Post;

/// What a watch that begins to decide is told first. `lastAt` is the time of its last fact, if any.
[[nodiscard]] std::vector<Command> openingOf(const Config& config, Time lastAt);

/// The configured links, on the real clock.
class LiveFeed : public Feed {
public:
    /// `post` is the watch's own, which lives on the same thread.
    LiveFeed(const Config& config, SteadyUtc clock, const Post& post);
    ~LiveFeed() override;

    void start() override;
    void stop() override;
    [[nodiscard]] Time now() const override { return m_clock.now(); }
    [[nodiscard]] std::vector<Input> take(std::size_t most) override;
    [[nodiscard]] Duration waitFor(Time deadline) const override { return deadline - now(); }
    void reject(const Input& input, const Error& error) override;
    void send(const Outgoing& message) override;
    void write(const Written& bytes) override;
    void notify(const Notification& notification) override;
    void settle(const std::vector<std::uint64_t>& receipts, bool isStored) override;
    void setLinks(const QList<LinkConfig>& links) override;

    /// At other times, messages to units are held back. Notifications are not.
    void sendOnlyWhile(std::function<bool()> maySend) { m_maySend = std::move(maySend); }
    void resumeSending();

private:
    [[nodiscard]] bool isToBeSent(MessageId id);
    void startDispatcher();
    void tell(Command command);
    void reportThinning(const QString& link, qint64 count);

    QList<LinkConfig> m_links;
    SteadyUtc m_clock;
    const Post& m_post;
    LinkHost* m_host = nullptr;
    NotifySender* m_notifier;
    std::unique_ptr<Dispatcher> m_dispatcher;
    std::function<bool()> m_maySend;
    std::set<MessageId> m_held;
    std::vector<Command> m_commands;
    std::map<QString, qint64> m_thinned;
};

} // namespace watchdeck
