#include "app/station/links/running_link.h"

#include "app/station/links/link_settings.h"
#include "app/station/links/plugin_registry.h"
#include "core/base/text.h"
#include "core/codec/base_unit/message.h"

#include <cmath>

namespace watchdeck {
namespace {

/// Two ticks outlast the 16 ms for which a USB serial adapter holds bytes back.
constexpr Duration kQuietTick = 25ms;
constexpr int kQuietTicks = 2;
/// A message of several lines whose last is lost is taken as it is, after five seconds.
constexpr int kStaleTicks = 200;
constexpr std::size_t kMaxUnfinishedPeers = 1024;
constexpr std::size_t kMaxDistressSequences = 32;
constexpr qsizetype kMaxMessageLength = 500;
constexpr double kRateSmoothingS = 2;

} // namespace

RunningLink::RunningLink(const LinkConfig& config, Inbox& inbox)
    : m_inbox(inbox)
    , m_name(config.name.toStdString())
    , m_protocol(findProtocol(config.protocol.toStdString()))
    , m_gateway(
          {[this](Frame frame) { deliverWhole(std::move(frame)); },
           [this, name = config.name](qint64 id, plugin::Outcome outcome, const QString& detail) {
               emit finished(name, id, outcome, detail);
           }})
{
    m_report.status.config = config;
    m_sinceReport.start();
    m_quietTimer.setInterval(kQuietTick);
    m_quietTimer.callOnTimeout(this, &RunningLink::noticeQuietPeers);
}

RunningLink::~RunningLink() = default;

void RunningLink::start()
{
    if (!config().enabled) {
        changeState(LinkState::Off, {});
        return;
    }
    emit stateChanged(config(), LinkState::Starting, {});
    const plugin::LinkPlugin* maker = PluginRegistry::instance().find(config().type);
    if (!maker) {
        changeState(LinkState::Down, tr("No plugin provides the type \"%1\"").arg(config().type));
    } else if (!m_protocol && !PluginRegistry::instance().isGateway(config().type)) {
        changeState(LinkState::Down, tr("There is no protocol \"%1\"").arg(config().protocol));
    } else if (const auto problem = checkSettings(*maker, config().settings)) {
        changeState(LinkState::Down, '"' + problem->key + "\" " + problem->message);
    } else if (m_link = maker->createLink(completeSettings(*maker, config().settings), *this);
               !m_link) {
        changeState(LinkState::Down, tr("The plugin could not make the link"));
    } else {
        m_gateway.attach(m_link.get());
        m_link->start();
    }
}

void RunningLink::stop()
{
    m_gateway.attach(nullptr);
    m_link.reset();
    for (auto& [name, peer] : m_peers) {
        LineFramer::Output output;
        carriesMessages() ? peer.framer.finish(output) : peer.framer.pause(output);
        deliver(name, std::move(output));
    }
}

void RunningLink::send(const QString& peer, const QByteArray& bytes)
{
    if (!m_link || !m_link->send(peer, bytes)) {
        reportProblem(tr("A message could not be sent"));
    }
}

LinkReport RunningLink::takeReport()
{
    LinkStatus& status = m_report.status;
    const double seconds = static_cast<double>(std::max<qint64>(m_sinceReport.restart(), 1)) / 1000;
    const double rate = static_cast<double>(m_report.newLines) / seconds;
    const double smoothed =
        std::lerp(rate, status.linesPerSecond, std::exp(-seconds / kRateSmoothingS));
    status.linesPerSecond = smoothed < 0.05 ? 0 : smoothed;
    for (const std::string& line : std::exchange(m_recentLines, {})) {
        status.recentLines += QString::fromStdString(printable(line));
    }
    status.recentLines.remove(
        0, std::max<qsizetype>(0, status.recentLines.size() - LinkStatus::kRecentLines));
    return std::exchange(m_report, LinkReport{status});
}

void RunningLink::setState(plugin::State state, const QString& detail)
{
    const LinkState up =
        state == plugin::State::Listening ? LinkState::Listening : LinkState::Connected;
    changeState(state == plugin::State::Down ? LinkState::Down : up,
                detail.left(kMaxMessageLength));
}

void RunningLink::receive(const QString& peer, QByteArrayView bytes)
{
    if (!m_protocol) {
        reportProblem(tr("A gateway must deliver whole messages"));
        return;
    }
    if (m_peers.size() >= kMaxUnfinishedPeers && !m_peers.contains(peer)) {
        endMessage(QString(m_peers.begin()->first));
    }
    const auto known = m_peers.try_emplace(peer, Peer{LineFramer(*m_protocol)}).first;
    LineFramer::Output output;
    known->second.framer.add({bytes.data(), static_cast<std::size_t>(bytes.size())}, output);
    known->second.quietTicks = 0;
    if (known->second.framer.isIdle()) {
        m_peers.erase(known);
    } else if (!m_quietTimer.isActive()) {
        m_quietTimer.start();
    }
    deliver(peer, std::move(output));
}

void RunningLink::endMessage(const QString& peer)
{
    if (auto node = m_peers.extract(peer)) {
        LineFramer::Output output;
        node.mapped().framer.finish(output);
        deliver(peer, std::move(output));
    }
}

void RunningLink::reportProblem(const QString& message)
{
    ++m_report.status.errors;
    m_report.trouble = m_report.status.lastError = message.left(kMaxMessageLength);
}

void* RunningLink::extension(const char* name)
{
    if (m_protocol != nullptr && m_protocol->takesDocuments &&
        qstrcmp(name, plugin::DocumentSink::kName) == 0) {
        return static_cast<plugin::DocumentSink*>(&m_gateway);
    }
    plugin::GatewaySink* sink = &m_gateway;
    return qstrcmp(name, plugin::GatewaySink::kName) == 0 ? sink : nullptr;
}

void RunningLink::changeState(LinkState state, const QString& detail)
{
    LinkStatus& status = m_report.status;
    if (state == status.state && detail == status.detail) {
        return;
    }
    status.state = state;
    status.detail = detail;
    if (state == LinkState::Down) {
        ++status.errors;
        status.lastError = detail;
    }
    emit stateChanged(config(), state, detail);
}

void RunningLink::deliver(const QString& peer, LineFramer::Output output)
{
    if (output.overlongLines > 0) {
        m_report.status.errors += output.overlongLines - 1;
        reportProblem(tr("A line is longer than %1 bytes; only the whole messages in it are kept. "
                         "Check the sender's format and speed")
                          .arg(m_protocol->maxLineBytes));
    }
    if (output.lines.empty()) {
        return;
    }
    constexpr std::size_t kRecent = LinkStatus::kRecentLines;
    const auto count = static_cast<qint64>(output.lines.size());
    m_recentLines.insert(m_recentLines.end(), output.lines.end() - std::min<qint64>(count, kRecent),
                         output.lines.end());

    const std::string from = peer.toStdString();
    std::vector<Inbox::Item> items;
    items.reserve(output.lines.size());
    for (std::string& line : output.lines) {
        const Urgency urgency = judge(from, line);
        items.push_back({{std::string(m_protocol->name), m_name, from, std::move(line)}, urgency});
    }
    enqueue(std::move(items));
}

void RunningLink::deliverWhole(Frame frame)
{
    frame.link = m_name;
    if (frame.protocol.empty()) {
        frame.protocol = m_protocol->name;
        m_recentLines.push_back(frame.from);
        const Urgency urgency = m_protocol->urgency(frame.bytes);
        enqueue({{std::move(frame), urgency}});
        return;
    }
    const std::string& failure = frame.postmark->failure;
    m_recentLines.emplace_back(
        trim(fmt::format("{} {} {}", frame.from, toHex(frame.bytes), failure)));
    const bool isUnreadable = frame.from.empty();
    if (isUnreadable) {
        reportProblem(QString::fromStdString(failure + ": " + toHex(frame.bytes)));
    }
    const Urgency urgency = isUnreadable ? Urgency::Normal : base_unit::urgency(frame.bytes);
    enqueue({{std::move(frame), urgency}});
}

void RunningLink::enqueue(std::vector<Inbox::Item> items)
{
    while (m_recentLines.size() > LinkStatus::kRecentLines) {
        m_recentLines.pop_front();
    }
    const auto count = static_cast<qint64>(items.size());
    const Inbox::Outcome outcome = m_inbox.push(std::move(items));
    m_report.newLines += count;
    m_report.status.lines += count;
    m_report.newlyThinned += static_cast<qint64>(outcome.dropped);
    m_report.status.thinned += static_cast<qint64>(outcome.dropped);
    if (outcome.needsNotice) {
        emit framesWaiting();
        m_inbox.waitForDistressRoom();
    }
}

Urgency RunningLink::judge(const std::string& from, std::string_view line)
{
    // Only its first part shows that a message is distress; the others must not be left behind.
    Urgency urgency = m_protocol->urgency(line);
    const bool matters = urgency == Urgency::Distress ||
                         (urgency == Urgency::Normal && !m_distressSequences.empty());
    if (const auto part = matters ? m_protocol->findPart(line) : std::nullopt) {
        const std::string sequence = from + ' ' + part->sequence;
        if (std::erase(m_distressSequences, sequence) > 0 && !part->isFirst) {
            urgency = Urgency::Distress;
        }
        if (urgency == Urgency::Distress && !part->isLast) {
            m_distressSequences.push_back(sequence);
        }
        if (m_distressSequences.size() > kMaxDistressSequences) {
            m_distressSequences.pop_front();
        }
    }
    return urgency;
}

void RunningLink::noticeQuietPeers()
{
    bool isWaiting = false;
    const int lastTick = carriesMessages() ? kStaleTicks : kQuietTicks;
    for (auto& [name, peer] : m_peers) {
        peer.quietTicks = std::min(peer.quietTicks + 1, lastTick + 1);
        LineFramer::Output output;
        if (peer.quietTicks == kQuietTicks) {
            peer.framer.pause(output);
        } else if (peer.quietTicks == kStaleTicks) {
            peer.framer.finish(output);
        }
        deliver(name, std::move(output));
        isWaiting = isWaiting || peer.quietTicks < lastTick;
    }
    std::erase_if(m_peers, [](const auto& entry) { return entry.second.framer.isIdle(); });
    if (!isWaiting) {
        m_quietTimer.stop();
    }
}

} // namespace watchdeck
