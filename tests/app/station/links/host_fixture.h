#pragma once

#include "app/station/links/link_host.h"

#include <QTcpSocket>
#include <QTest>
#include <gmock/gmock.h>

#include <map>

namespace watchdeck {

/// `body` between its start character and its checksum.
inline std::string checksummed(const std::string& body)
{
    unsigned sum = 0;
    for (const char c : body.substr(1)) {
        sum ^= static_cast<unsigned char>(c);
    }
    return fmt::format("{}*{:02X}", body, sum);
}

/// A LinkHost, and all that it has said.
class HostFixture : public testing::Test {
protected:
    HostFixture()
    {
        QObject::connect(&host, &LinkHost::framesWaiting, [this] {
            ++notices;
            if (takes) {
                takeAll();
            }
        });
        QObject::connect(&host, &LinkHost::ready, [this] { ++readies; });
        QObject::connect(&host, &LinkHost::stateChanged,
                         [this](const LinkConfig& link, LinkState state, const QString& detail) {
                             states[link.name].push_back(state);
                             details[link.name] = detail.toStdString();
                         });
        QObject::connect(&host, &LinkHost::trouble, [this](const QString&, const QString& message) {
            troubles.push_back(message.toStdString());
        });
        QObject::connect(&host, &LinkHost::thinned,
                         [this](const QString& link, qint64 count) { thinned[link] += count; });
        QObject::connect(&host, &LinkHost::statusChanged,
                         [this](const QList<LinkStatus>& all) { statuses = all; });
    }

    [[nodiscard]] static bool eventually(const std::function<bool()>& condition)
    {
        return QTest::qWaitFor(condition, 60'000);
    }

    [[nodiscard]] static LinkConfig link(const QString& type, const QVariantMap& settings,
                                         const QString& name = "link")
    {
        return {.name = name, .type = type, .settings = settings};
    }

    [[nodiscard]] bool reaches(LinkState state, const QString& name = "link")
    {
        return eventually([&] { return !states[name].empty() && states[name].back() == state; });
    }

    [[nodiscard]] bool receives(std::size_t count)
    {
        return eventually([&] { return frames.size() >= count; });
    }

    /// Of a listener that was given port 0.
    [[nodiscard]] quint16 portOf(const QString& name = "link")
    {
        EXPECT_TRUE(eventually([&] { return !details[name].empty(); }));
        return QString::fromStdString(details[name]).section(':', -1).toUShort();
    }

    [[nodiscard]] static std::unique_ptr<QTcpSocket> dial(quint16 port)
    {
        auto socket = std::make_unique<QTcpSocket>();
        socket->connectToHost(QHostAddress::LocalHost, port);
        EXPECT_TRUE(socket->waitForConnected());
        return socket;
    }

    [[nodiscard]] std::vector<std::string> lines() const
    {
        std::vector<std::string> all;
        std::ranges::transform(frames, std::back_inserter(all), &Frame::bytes);
        return all;
    }

    void takeAll()
    {
        for (auto some = host.take(1000); !some.empty(); some = host.take(1000)) {
            std::ranges::move(some, std::back_inserter(frames));
        }
    }

    bool takes = true;
    int notices = 0;
    int readies = 0;
    std::vector<Frame> frames;
    std::map<QString, std::vector<LinkState>> states;
    std::map<QString, std::string> details;
    std::map<QString, qint64> thinned;
    std::vector<std::string> troubles;
    QList<LinkStatus> statuses;
    LinkHost host;
};

} // namespace watchdeck
