#pragma once

#include "app/console/console.h"
#include "core/codec/ais/message.h"
#include "core/watch/alerts/alerts.h"
#include "tests/app/console/name_inspector.h"
#include "ui/desk/desk.h"
#include "ui/sound/tones.h"
#include "ui/window/desk_window.h"

#include <QAbstractItemView>
#include <QTcpSocket>
#include <QTemporaryDir>
#include <QTest>
#include <gmock/gmock.h>

namespace watchdeck {

using testing::ElementsAre;
using testing::HasSubstr;
using testing::Not;

inline constexpr Position kOffPlymouth{50.2, -4.2};
inline constexpr Mmsi kSart{970'010'001};
inline constexpr Mmsi kTrawler{235'000'001};

/// Runs the event loop until it holds, and ends the test if it never does.
void await(const std::function<bool()>& condition, const char* what);

/// The widget with that object name, accessible name or caption that is on screen.
template <class Widget>
Widget& shown(const QWidget& window, const QString& name = {})
{
    for (Widget* widget : window.findChildren<Widget*>()) {
        if (widget->isVisible() &&
            (name.isEmpty() || widget->objectName() == name || widget->accessibleName() == name ||
             widget->property("text") == name)) {
            return *widget;
        }
    }
    throw std::runtime_error("Not on screen: " + name.toStdString());
}

void click(const QWidget& window, const QString& name);
/// What its visible labels say.
[[nodiscard]] std::string words(const QWidget& window);
[[nodiscard]] std::string cells(const QAbstractItemView& view);

/// The whole console, keeping a live watch on a TCP link.
class ConsoleTest : public testing::Test {
protected:
    ConsoleTest();
    ~ConsoleTest() override;

    void start(const QString& settings = {});
    void restart();
    [[nodiscard]] QString write(const QString& name, const QByteArray& bytes) const;
    [[nodiscard]] QString path(const QString& name) const { return m_folder.filePath(name); }
    [[nodiscard]] quint16 port() const { return m_port; }

    [[nodiscard]] Console& console() { return *m_console; }
    [[nodiscard]] DeskWindow& window() { return *m_console->live(); }
    [[nodiscard]] Desk& desk() { return window().desk(); }
    [[nodiscard]] QAbstractItemView& list(const QString& name);
    void choose(const QString& menuEntry);

    void sendLine(const std::string& line);
    void send(const ais::Message& message);
    void sendPosition(Mmsi mmsi, std::optional<Position> position, int status = 0);
    /// Sends particulars, and waits until they are in the picture, as all before them then is.
    void sendName(Mmsi mmsi, const std::string& name);
    /// Waits until all commands so far have come back.
    void settle();

    [[nodiscard]] std::vector<Alert> alerts(const std::string& type);
    Alert awaitAlert(const std::string& type, AlertState state = AlertState::Active);
    [[nodiscard]] const std::vector<Tone>& tones() const { return m_tones; }

private:
    NameInspector m_inspector;
    QTemporaryDir m_folder;
    quint16 m_port = 0;
    std::vector<Tone> m_tones;
    QTcpSocket m_socket;
    std::unique_ptr<Console> m_console;
};

} // namespace watchdeck
