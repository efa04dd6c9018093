#include "app/station/feeds/live_feed.h"

#include "app/station/config/boat_faults.h"
#include "app/station/dispatcher.h"
#include "app/station/links/link_host.h"
#include "app/station/links/plugin_registry.h"
#include "app/station/links/protocols.h"
#include "app/station/notify_sender.h"
#include "core/base/language.h"
#include "core/base/text.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"
#include "core/watch/outgoing/post.h"
#include "core/watch/outputs/written.h"

namespace watchdeck {

namespace {

/// How long a passing trouble stays in the alert list after it last happened.
constexpr Duration kTroubleShownFor = 10min;

Addressing addressingOf(const LinkConfig& link)
{
    const auto bearer = PluginRegistry::instance().bearerOf(link);
    if (!bearer) {
        return Addressing::None;
    }
    if (bearer->addressing == plugin::Bearer::Addressing::Inmarsat) {
        return Addressing::Inmarsat;
    }
    return bearer->addressing == plugin::Bearer::Addressing::Phone ? Addressing::Phone
                                                                   : Addressing::Imei;
}

Duration silenceOf(const LinkConfig& link)
{
    const Protocol* protocol = findProtocol(link.protocol.toStdString());
    return protocol != nullptr && protocol->isOnBoard ? 0s : link.silentAfter;
}

} // namespace

std::vector<Command> openingOf(const Config& config, Time lastAt)
{
    Start start{.version = WATCHDECK_VERSION};
    if (lastAt != Time()) {
        start.lastAt = lastAt;
    }
    for (const LinkConfig& link : config.links) {
        if (link.enabled) {
            start.links.push_back(link.name.toStdString());
        }
    }
    std::vector opening{makeCommand(start)};
    if (const auto fault = misfitOf(config)) {
        opening.push_back(makeCommand(*fault));
    }
    return opening;
}

LiveFeed::LiveFeed(const Config& config, SteadyUtc clock, const Post& post)
    : m_links(config.links)
    , m_clock(std::move(clock))
    , m_post(post)
    , m_notifier(new NotifySender(
          config.name, config.webHook,
          {.sendText = [this](const Outgoing& text) { m_dispatcher->send(text); },
           .report = [this](const ReportNotification& report) { tell(makeCommand(report)); }},
          this))
{
}

LiveFeed::~LiveFeed() = default;

void LiveFeed::start()
{
    m_host = new LinkHost(this);
    connect(m_host, &LinkHost::framesWaiting, this, &Feed::waiting);
    connect(m_host, &LinkHost::ready, this, &Feed::ready);
    connect(m_host, &LinkHost::statusChanged, this, &Feed::linksChanged);
    connect(m_host, &LinkHost::thinned, this, &LiveFeed::reportThinning);
    connect(m_host, &LinkHost::stateChanged, this,
            [this](const LinkConfig& link, LinkState state, const QString& detail) {
                tell(makeCommand(ReportLink{link.name.toStdString(), state, detail.toStdString(),
                                            silenceOf(link), addressingOf(link),
                                            link.settings.value("unit").toString().toStdString()}));
                m_dispatcher->setState(link.name, state, detail);
            });
    connect(m_host, &LinkHost::trouble, this, [this](const QString& link, const QString& message) {
        tell(makeCommand(
            Fault{.type = "link_trouble",
                  .subject = link.toStdString(),
                  .title = say("Trouble on link {}", link.toStdString()),
                  .text = message.toStdString(),
                  .advice = say("The link is still read. Its raw lines are under Links."),
                  .lasts = kTroubleShownFor}));
    });
    if (const QStringList problems = PluginRegistry::instance().problems(); !problems.isEmpty()) {
        tell(makeCommand(Fault{.type = "plugin",
                               .subject = "plugins",
                               .title = say("A link plugin was not loaded"),
                               .text = problems.join(' ').toStdString(),
                               .lasts = kTroubleShownFor}));
    }
    startDispatcher();
    setLinks(m_links);
}

void LiveFeed::startDispatcher()
{
    m_dispatcher = std::make_unique<Dispatcher>(Dispatcher::Hooks{
        .isQueued = [this](MessageId id) { return isToBeSent(id); },
        .submit = [this](const QString& link,
                         const plugin::Parcel& parcel) { m_host->submit(link, parcel); },
        .report =
            [this](const ReportDelivery& report) {
                if (report.id < 0) {
                    m_notifier->finish(report);
                } else {
                    tell(makeCommand(report));
                }
            }});
    connect(m_host, &LinkHost::finished, this,
            [this](const QString& link, qint64 id, plugin::Outcome outcome, const QString& detail) {
                m_dispatcher->finish(link, id, outcome, detail);
            });
}

bool LiveFeed::isToBeSent(MessageId id)
{
    const Outgoing* message = m_post.find(id);
    if (message == nullptr) {
        return m_notifier->isSending(id);
    }
    if (message->stage == Stage::Queued && m_maySend && !m_maySend()) {
        std::erase_if(m_held, [this](MessageId held) { return m_post.find(held) == nullptr; });
        m_held.insert(id);
        return false;
    }
    return message->stage == Stage::Queued;
}

void LiveFeed::resumeSending()
{
    for (const MessageId id : std::exchange(m_held, {})) {
        if (const Outgoing* message = m_post.find(id)) {
            send(*message);
        }
    }
}

void LiveFeed::send(const Outgoing& message)
{
    m_dispatcher->send(message);
}

void LiveFeed::write(const Written& bytes)
{
    m_host->send(QString::fromStdString(bytes.link), QString::fromStdString(bytes.peer),
                 QByteArray::fromStdString(bytes.text + fromHex(bytes.hex).value_or("")));
}

void LiveFeed::notify(const Notification& notification)
{
    m_notifier->send(notification);
}

void LiveFeed::settle(const std::vector<std::uint64_t>& receipts, bool isStored)
{
    m_host->settle(receipts, isStored);
}

void LiveFeed::stop()
{
    m_host->stop();
}

void LiveFeed::setLinks(const QList<LinkConfig>& links)
{
    m_host->setLinks(links);
    m_dispatcher->setLinks(links);
    m_notifier->setLinks(links);
}

void LiveFeed::tell(Command command)
{
    m_commands.push_back(std::move(command));
    emit waiting();
}

void LiveFeed::reportThinning(const QString& link, qint64 count)
{
    tell(makeCommand(Fault{
        .type = "overload",
        .subject = link.toStdString(),
        .title = say("Overload on link {}", link.toStdString()),
        .text = say("{} routine lines were dropped, since more come than can be handled.",
                    m_thinned[link] += count),
        .advice = say("Positions may be late. Distress messages go first and are never dropped."),
        .lasts = kTroubleShownFor}));
}

std::vector<Input> LiveFeed::take(std::size_t most)
{
    std::vector<Input> inputs;
    if (const auto step = m_clock.takeStep()) {
        inputs.push_back({now() - *step, makeCommand(StepClock{*step})});
    }
    const Time time = now();
    for (Command& command : std::exchange(m_commands, {})) {
        inputs.push_back({time, std::move(command)});
    }
    std::vector<Frame> frames = m_host->take(most);
    inputs.reserve(inputs.size() + frames.size());
    for (Frame& frame : frames) {
        inputs.push_back({time, std::move(frame)});
    }
    return inputs;
}

void LiveFeed::reject(const Input& input, const Error& error)
{
    const auto* frame = std::get_if<Frame>(&input.content);
    // A gateway has itself reported what it could not read.
    if (frame != nullptr && (frame->receipt == 0 || !frame->from.empty())) {
        m_host->reportBadFrame(frame->link, error.message);
    }
}

} // namespace watchdeck
