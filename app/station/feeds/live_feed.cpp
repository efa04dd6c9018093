#include "app/station/feeds/live_feed.h"

#include "app/station/links/link_host.h"
#include "app/station/links/plugin_registry.h"
#include "core/watch/incident.h"
#include "core/watch/links/link_health.h"
#include "core/watch/logbook/logbook_facts.h"

namespace watchdeck {

namespace {

/// How long a passing trouble stays in the alert list after it last happened.
constexpr Duration kTroubleShownFor = 10min;

} // namespace

LiveFeed::LiveFeed(QList<LinkConfig> links, SteadyUtc clock)
    : m_links(std::move(links))
    , m_clock(std::move(clock))
{
}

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
                                            link.silentAfter}));
            });
    connect(m_host, &LinkHost::trouble, this, [this](const QString& link, const QString& message) {
        tell(makeCommand(Fault{.type = "link_trouble",
                               .subject = link.toStdString(),
                               .title = "Trouble on link " + link.toStdString(),
                               .text = message.toStdString(),
                               .advice = "The link is still read. Its raw lines are under Links.",
                               .lasts = kTroubleShownFor}));
    });
    if (const QStringList problems = PluginRegistry::instance().problems(); !problems.isEmpty()) {
        tell(makeCommand(Fault{.type = "plugin",
                               .subject = "plugins",
                               .title = "A link plugin was not loaded",
                               .text = problems.join(' ').toStdString(),
                               .lasts = kTroubleShownFor}));
    }
    m_host->setLinks(m_links);
}

void LiveFeed::stop()
{
    m_host->stop();
}

void LiveFeed::setLinks(const QList<LinkConfig>& links)
{
    m_host->setLinks(links);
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
        .title = "Overload on link " + link.toStdString(),
        .text = fmt::format("{} routine lines were dropped, since more come than can be handled.",
                            m_thinned[link] += count),
        .advice = "Positions may be late. Distress messages go first and are never dropped.",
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
    if (const auto* frame = std::get_if<Frame>(&input.content)) {
        m_host->reportBadFrame(frame->link, error.message);
    }
}

} // namespace watchdeck
