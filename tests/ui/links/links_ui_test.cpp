#include "app/station/config/config_file.h"
#include "tests/app/station/links/host_fixture.h"
#include "ui/links/link_dialog.h"
#include "ui/links/links_model.h"
#include "ui/links/links_panel.h"

#include <QAbstractItemModelTester>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QListWidget>
#include <QPlainTextEdit>
#include <QPushButton>
#include <QTableView>
#include <QTemporaryDir>

namespace watchdeck {
namespace {

using testing::HasSubstr;
using testing::Not;

/// The control of that name that is on screen.
template <class Widget>
Widget& shown(QWidget& window, const QString& name = {})
{
    for (Widget* widget : window.findChildren<Widget*>(name)) {
        if (widget->isVisible()) {
            return *widget;
        }
    }
    throw std::runtime_error("Not on screen: " + name.toStdString());
}

void click(QWidget& window, const QString& name)
{
    shown<QAbstractButton>(window, name).click();
}

void type(QWidget& window, const QString& name, const QString& text)
{
    auto& control = shown<QWidget>(window, name);
    QTest::keyClick(&control, Qt::Key_A, Qt::ControlModifier);
    QTest::keyClick(&control, Qt::Key_Delete);
    QTest::keyClicks(&control, text);
}

void chooseType(QWidget& dialog, const QString& type)
{
    auto& list = shown<QListWidget>(dialog, "types");
    list.setCurrentIndex(list.model()->match(list.model()->index(0, 0), Qt::UserRole, type).at(0));
}

/// All that the labels with that property say; with none, all labels.
std::string words(QWidget& window, const char* look = "visible")
{
    std::string all;
    for (const QLabel* label : window.findChildren<QLabel*>()) {
        if (label->isVisible() && label->property(look).toBool()) {
            EXPECT_EQ(label->textFormat(), Qt::PlainText);
            all += label->text().toStdString();
        }
    }
    return all;
}

LinkStatus status(const QString& name, LinkState state = LinkState::Connected)
{
    return {.config = {.name = name, .type = "tcp", .settings = {{"connect", "127.0.0.1:1"}}},
            .state = state};
}

/// The panel over a real configuration file and real links.
class LinksUiTest : public HostFixture {
protected:
    LinksUiTest()
    {
        EXPECT_TRUE(createConfig(path));
        QObject::connect(&host, &LinkHost::statusChanged, &panel, &LinksPanel::setStatuses);
        panel.setSaver([this](const QString& oldName, const std::optional<LinkConfig>& link) {
            return saveLink(path, oldName, link).map([this](const Config& config) {
                if (runs) {
                    host.setLinks(config.links);
                }
            });
        });
        panel.show();
    }

    /// As if these were running.
    void configure(const QList<LinkConfig>& links)
    {
        QList<LinkStatus> all;
        for (const LinkConfig& each : links) {
            ASSERT_TRUE(saveLink(path, {}, each));
            all += LinkStatus{each};
        }
        panel.setStatuses(all);
    }

    [[nodiscard]] std::string cell(int row, int column) const
    {
        return table.model()->index(row, column).data().toString().toStdString();
    }

    [[nodiscard]] QList<LinkConfig> saved() const { return loadConfig(path).value().links; }

    bool runs = false;
    QTemporaryDir folder;
    QString path = folder.filePath("watchdeck.toml");
    LinksPanel panel;
    QTableView& table = *panel.findChild<QTableView*>();
    QAbstractItemModelTester tester{table.model(),
                                    QAbstractItemModelTester::FailureReportingMode::Fatal};
};

TEST_F(LinksUiTest, NewcomerConnectsWatchesSwitchesOffAndRemoves)
{
    runs = true;
    EXPECT_THAT(words(panel), HasSubstr("No links yet"));
    click(panel, "connect_receiver");
    const QPointer dialog = &shown<LinkDialog>(panel);
    EXPECT_FALSE(dialog->isModal());
    chooseType(*dialog, "tcp");
    click(*dialog, "use_listen");
    type(*dialog, "listen", "0");
    QTest::keyClick(&shown<QLineEdit>(*dialog, "listen"), Qt::Key_Return);
    ASSERT_TRUE(eventually([&] { return !dialog; }));
    EXPECT_EQ(saved(), QList{link("tcp", {{"listen", "0"}}, "Receiver")});

    const auto peer = dial(portOf("Receiver"));
    peer->write("<b>hello</b>\r\n");
    ASSERT_TRUE(eventually([&] { return statuses.value(0).lines == 1; }));
    EXPECT_EQ(shown<QPlainTextEdit>(panel).toPlainText(), "<b>hello</b>");
    EXPECT_EQ(cell(0, LinksModel::State), "● Connected");
    EXPECT_EQ(cell(0, LinksModel::Address), fmt::format("127.0.0.1:{}", peer->peerPort()));

    click(panel, "switch");
    ASSERT_TRUE(eventually([&] { return cell(0, LinksModel::State) == "□ Off"; }));
    EXPECT_EQ(shown<QPushButton>(panel, "switch").text(), "Switch on");

    click(panel, "remove");
    click(panel, "keep");
    EXPECT_EQ(saved().size(), 1);
    click(panel, "remove");
    click(panel, "confirm");
    EXPECT_TRUE(saved().isEmpty());
    ASSERT_TRUE(eventually([&] { return statuses.isEmpty(); }));
    EXPECT_THAT(words(panel), HasSubstr("No links yet"));
}

TEST_F(LinksUiTest, DialogShowsEachErrorInPlaceAndStaysOpen)
{
    configure({link("udp", {}, "Receiver")});
    click(panel, "add");
    auto& dialog = shown<LinkDialog>(panel);
    chooseType(dialog, "tcp");
    EXPECT_EQ(shown<QLineEdit>(dialog, "name").text(), "Receiver 2");
    const auto errorAfter = [&](const QString& key, const QString& text) {
        type(dialog, key, text);
        click(dialog, "save");
        return words(dialog, "error");
    };

    EXPECT_EQ(errorAfter("connect", ""), "Fill this in first.");
    EXPECT_THAT(errorAfter("connect", "receiver"), HasSubstr("a host and a port"));
    type(dialog, "connect", " 127.0.0.1:1 ");
    EXPECT_EQ(errorAfter("name", ""), "Fill this in first.");
    EXPECT_THAT(errorAfter("name", "Receiver"), HasSubstr("already a link named"));
    click(dialog, "more");
    EXPECT_THAT(errorAfter("silent_after_s", "soon"), HasSubstr("number of seconds"));
    type(dialog, "allow", "::1, nonsense");
    click(dialog, "more");
    click(dialog, "save");
    EXPECT_THAT(words(dialog, "error"), HasSubstr("\"nonsense\""));
    EXPECT_EQ(saved().size(), 1);
}

TEST_F(LinksUiTest, SerialSpeedIsChosenFromAListAndThePortMayBeTyped)
{
    panel.addLink();
    auto& dialog = shown<LinkDialog>(panel);
    type(dialog, "port", folder.filePath("tty"));
    auto& baud = shown<QComboBox>(dialog, "baud");
    EXPECT_EQ(baud.currentText(), "38400");
    baud.setCurrentIndex(baud.findText("4800"));
    click(dialog, "save");

    EXPECT_EQ(saved(), QList{link("serial", {{"port", folder.filePath("tty")}, {"baud", "4800"}},
                                  "Receiver")});
}

TEST_F(LinksUiTest, ANewLinkHasTheProtocolOfItsTypeAndMayBeSilentIfThatIsUsual)
{
    panel.addLink();
    auto& dialog = shown<LinkDialog>(panel);
    chooseType(dialog, "ecall-http");
    type(dialog, "listen", "0");
    click(dialog, "save");

    ASSERT_EQ(saved().size(), 1);
    EXPECT_EQ(saved().first().protocol, "ecall");
    EXPECT_EQ(saved().first().silentAfter, 0s);
}

TEST_F(LinksUiTest, SavingAnUntouchedLinkChangesNothing)
{
    QList<LinkConfig> links{
        link("tcp", {{"listen", "0"}, {"max_connections", 64.0}}, "a"),
        link("file", {{"path", "/none"}, {"loop", true}, {"lines_per_s", 0.1}}, "b"),
        link("positioning", {{"source", "x"}, {"parameters", QStringList{"a=1,2"}}}, "c")};
    links[1].enabled = false;
    links[2].silentAfter = 0s;
    configure(links);
    for (int row = 0; row < links.size(); ++row) {
        table.selectRow(row);
        click(panel, "edit");
        click(shown<LinkDialog>(panel), "save");
        EXPECT_THROW(shown<LinkDialog>(panel), std::runtime_error);
    }
    EXPECT_EQ(saved(), links);
}

TEST_F(LinksUiTest, SelectionFollowsItsLinkThroughUpdates)
{
    panel.setStatuses({status("a"), status("b"), status("c")});
    table.selectRow(1);
    for (const QString names : {"abc", "bc", "dcb", "ebdc", "b"}) {
        QList<LinkStatus> all;
        for (const QChar name : names) {
            all += status(name);
        }
        panel.setStatuses(all);
        ASSERT_EQ(table.selectionModel()->selectedRows().size(), 1);
        EXPECT_EQ(table.selectionModel()->selectedRows()[0].row(), names.indexOf('b'));
        EXPECT_EQ(table.model()->rowCount(), names.size());
    }
}

TEST_F(LinksUiTest, StatesAreInWordsAndADownLinkSaysWhy)
{
    LinkStatus down = status("down", LinkState::Down);
    down.detail = "<i>refused";
    panel.setStatuses({down, status("quiet"), status("open", LinkState::Listening)});
    panel.setSilent({"down", "quiet"});

    EXPECT_EQ(cell(0, LinksModel::State), "✕ Down");
    EXPECT_EQ(cell(0, LinksModel::Address), "127.0.0.1:1");
    EXPECT_EQ(cell(1, LinksModel::State), "▲ Silent");
    EXPECT_EQ(cell(2, LinksModel::State), "○ Listening");
    EXPECT_EQ(words(panel, "error"), "<i>refused");
    EXPECT_EQ(table.model()->index(0, LinksModel::State).data(Qt::ToolTipRole),
              "<qt>&lt;i&gt;refused</qt>");
}

TEST_F(LinksUiTest, PauseHoldsTheLines)
{
    LinkStatus busy = status("busy");
    busy.recentLines = QStringList{"one"};
    panel.setStatuses({busy});
    click(panel, "pause");
    busy.recentLines += "two";
    panel.setStatuses({busy});
    EXPECT_EQ(shown<QPlainTextEdit>(panel).toPlainText(), "one");

    click(panel, "pause");
    EXPECT_EQ(shown<QPlainTextEdit>(panel).toPlainText(), "one\ntwo");
}

TEST_F(LinksUiTest, QuestionIsWithdrawnWithItsLinkAndAFailedChangeIsShown)
{
    panel.setStatuses({status("a"), status("b")});
    click(panel, "remove");
    EXPECT_THAT(words(panel), HasSubstr("Remove a?"));
    table.selectRow(1);
    EXPECT_THAT(words(panel), Not(HasSubstr("Remove")));

    click(panel, "switch");
    EXPECT_THAT(words(panel, "error"), HasSubstr("no link named \"b\""));
}

} // namespace
} // namespace watchdeck
