#include "core/watch/mob/man_overboard.h"
#include "tests/app/console/console_fixture.h"
#include "ui/theme/screen_memory.h"
#include "ui/window/display_dialog.h"
#include "ui/window/dock.h"

#include <QComboBox>
#include <QMenu>
#include <QPushButton>
#include <QTabBar>

namespace watchdeck {
namespace {

constexpr QSize kSmallestScreen{1366, 768};

class LanguagesTest : public ConsoleTest {
protected:
    ~LanguagesTest() override
    {
        useLanguage({});
        useUnits({});
    }
};

TEST_F(LanguagesTest, AnAlertIsRaisedInTheOfficersLanguageAndIsTheSameAlertInAnother)
{
    useLanguage("fr");
    start();
    desk().send(MarkMob{});
    EXPECT_EQ(awaitAlert("mob").title, "Homme à la mer");
    sendPosition(kSart, kOffPlymouth, 14);
    const int id = awaitAlert("sart").id;
    EXPECT_THAT(words(window()), Not(HasSubstr("Select")));

    useLanguage("en");
    restart();
    sendPosition(kSart, kOffPlymouth, 14);
    sendName(kTrawler, "AFTER IT");
    ASSERT_EQ(alerts("sart").size(), 1);
    EXPECT_EQ(alerts("sart").front().id, id);
}

TEST_F(LanguagesTest, UnitsChangeAtOnceAndOnlyWhatWasChangedIsRemembered)
{
    start();
    sendPosition(kTrawler, kOffPlymouth);
    sendName(kTrawler, "GIRL RONA");
    choose("Traffic");
    choose("Language and units…");
    auto& dialog = shown<FormDialog>(window());
    const auto boxes = dialog.findChildren<QComboBox*>();
    ASSERT_EQ(boxes.size(), 4);
    boxes[0]->setCurrentText("Italiano");
    boxes[2]->setCurrentText("Kilometres an hour");
    click(dialog, "Save");

    await([&] { return cells(list("Traffic")).find("13.9") != std::string::npos; }, "km/h");
    screen_memory::flush();
    const Display kept = DisplayDialog::remembered();
    EXPECT_EQ(kept.language, "it");
    EXPECT_EQ(kept.speed, "km/h");
    EXPECT_EQ(kept.orElse({.distance = "mi"}).distance, "mi");
}

class FitTest : public LanguagesTest, public testing::WithParamInterface<const char*> {};

void expectWholeButtons(const QWidget& window)
{
    for (const QPushButton* button : window.findChildren<QPushButton*>()) {
        if (button->isVisible()) {
            EXPECT_GE(button->width(), button->fontMetrics().horizontalAdvance(button->text()))
                << button->text().toStdString();
        }
    }
}

TEST_P(FitTest, EveryPanelAndDialogOfTheMenuFitsTheSmallestScreen)
{
    useLanguage(GetParam());
    start();
    desk().send(MarkMob{});
    awaitAlert("mob");
    for (QTabBar* tabs : window().findChildren<QTabBar*>()) {
        const int before = tabs->currentIndex();
        for (int page = 0; page < tabs->count(); ++page) {
            SCOPED_TRACE(tabs->tabText(page).toStdString());
            tabs->setCurrentIndex(page);
            QTest::qWait(20);
            EXPECT_EQ(window().size(), kSmallestScreen);
            expectWholeButtons(window());
        }
        tabs->setCurrentIndex(before);
    }

    int dialogs = 0;
    const auto actions = window().findChildren<QAction*>();
    for (QAction* action : actions) {
        if (!action->text().endsWith("…") || action->text() == QObject::tr("Training…")) {
            continue;
        }
        SCOPED_TRACE(action->text().toStdString());
        action->trigger();
        QTest::qWait(20);
        for (QDialog* dialog : window().findChildren<QDialog*>()) {
            if (dialog->isVisible()) {
                ++dialogs;
                EXPECT_EQ(dialog->size().boundedTo(kSmallestScreen), dialog->size());
                expectWholeButtons(*dialog);
                dialog->reject();
            }
        }
    }
    EXPECT_GE(dialogs, 10);
}

INSTANTIATE_TEST_SUITE_P(Languages, FitTest, testing::Values("en", "es", "it", "fr"),
                         [](const auto& each) { return std::string(each.param); });

} // namespace
} // namespace watchdeck
