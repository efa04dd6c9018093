#include "app/station/links/link_runner.h"

namespace watchdeck {

LinkRunner::~LinkRunner()
{
    for (const auto& link : m_links) {
        link->stop();
    }
}

void LinkRunner::setLinks(const QList<LinkConfig>& configs)
{
    // All that go are closed before any starts, since a port may pass from one to another.
    std::map<QString, std::unique_ptr<RunningLink>> kept;
    for (auto& link : std::exchange(m_links, {})) {
        const LinkConfig old = link->config();
        if (configs.contains(old)) {
            kept[old.name] = std::move(link);
            continue;
        }
        link->stop();
        if (old.enabled &&
            std::ranges::find(configs, old.name, &LinkConfig::name) == configs.end()) {
            emit stateChanged(old, LinkState::Off, {});
        }
    }
    for (const LinkConfig& config : configs) {
        if (auto node = kept.extract(config.name)) {
            m_links.push_back(std::move(node.mapped()));
            continue;
        }
        auto* link = m_links.emplace_back(std::make_unique<RunningLink>(config, m_inbox)).get();
        connect(link, &RunningLink::stateChanged, this, &LinkRunner::stateChanged);
        connect(link, &RunningLink::framesWaiting, this, &LinkRunner::framesWaiting);
        connect(link, &RunningLink::finished, this, &LinkRunner::finished);
        link->start();
    }
    emit linksSet();
}

void LinkRunner::send(const QString& link, const QString& peer, const QByteArray& bytes)
{
    for (const auto& each : m_links) {
        if (each->config().name == link) {
            each->send(peer, bytes);
        }
    }
}

void LinkRunner::submit(const QString& link, const plugin::Parcel& parcel)
{
    for (const auto& each : m_links) {
        if (each->config().name == link) {
            each->gateway().submit(parcel);
            return;
        }
    }
    emit finished(link, parcel.id, plugin::Outcome::TryAgain, tr("the link has been removed"));
}

void LinkRunner::settle(const std::vector<std::uint64_t>& receipts, bool isStored)
{
    for (const auto& link : m_links) {
        for (const std::uint64_t receipt : receipts) {
            link->gateway().settle(receipt, isStored);
        }
    }
}

void LinkRunner::report()
{
    QList<LinkReport> reports;
    for (const auto& link : m_links) {
        reports += link->takeReport();
    }
    emit reported(reports);
}

} // namespace watchdeck
