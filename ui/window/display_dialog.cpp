#include "ui/window/display_dialog.h"

#include "ui/theme/screen_memory.h"

#include <QApplication>

namespace watchdeck {

namespace {

QString memoryKey(const DisplaySetting& setting)
{
    return QString("display/") + setting.key;
}

} // namespace

DisplayDialog::DisplayDialog(QWidget* parent)
    : FieldForm(parent, tr("Language and units"),
                tr("Units change at once, and the language at the next start. What is already in "
                   "the log stays as it was written. Words for the radio and SITREPs are always in "
                   "English, nautical miles and knots.\n\nThe translations are model-translated."),
                tr("Save"))
{
    const std::array<std::pair<QString, QStringList>, 4> words{
        {{tr("Language"), {verbatim("English"), "Español", verbatim("Italiano"), "Français"}},
         {tr("Distance"), {tr("Nautical miles"), tr("Kilometres"), tr("Statute miles")}},
         {tr("Speed"),
          {tr("Knots"), tr("Kilometres an hour"), tr("Miles an hour"), tr("Metres a second")}},
         {tr("Position"),
          {"54°37.250′N 008°18.100′W", "54°37′15.0″N 008°18′06.0″W", "54.62083°N 008.30167°W"}}}};
    const Display before = remembered().orElse(displayInUse());
    std::vector<Field<int>> fields;
    for (const DisplaySetting& setting : displaySettings()) {
        const auto& [name, choices] = words.at(fields.size());
        const auto chosen = static_cast<int>(setting.choices.indexOf(before.*setting.value));
        fields.push_back(choice(name, choices, std::max(0, chosen)));
    }
    run(
        [fields] {
            Display display;
            for (std::size_t place = 0; const DisplaySetting& setting : displaySettings()) {
                display.*setting.value = setting.choices.at(fields.at(place++)());
            }
            return display;
        },
        [before](const Display& display, const Done& done) {
            for (const DisplaySetting& setting : displaySettings()) {
                if (display.*setting.value != before.*setting.value) {
                    screen_memory::keep(memoryKey(setting), display.*setting.value);
                }
            }
            useUnits(display);
            for (QWidget* widget : QApplication::allWidgets()) {
                widget->update();
            }
            done({});
        });
}

Display DisplayDialog::remembered()
{
    Display display;
    for (const DisplaySetting& setting : displaySettings()) {
        display.*setting.value = screen_memory::recall(memoryKey(setting)).toString();
    }
    return display;
}

} // namespace watchdeck
