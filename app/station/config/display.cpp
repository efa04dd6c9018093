#include "app/station/config/display.h"

#include "app/plugins/common/qt_translator.h"
#include "core/base/language.h"
#include "core/geo/units.h"

#include <QCoreApplication>
#include <QLibraryInfo>
#include <QLocale>
#include <QTranslator>

#include <array>

namespace watchdeck {

namespace {

/// A text has one translation, whichever class asks for it.
class Catalogue : public QTranslator {
public:
    using QTranslator::QTranslator;

    QString translate(const char*, const char* english, const char* sense, int n) const override
    {
        return QTranslator::translate("watchdeck", english, sense, n);
    }
};

constexpr const char* kLanguageProperty = "watchdeck_language";

const QStringList& choicesOf(QString Display::* value)
{
    return std::ranges::find(displaySettings(), value, &DisplaySetting::value)->choices;
}

template <class Enum>
Enum chosen(const Display& display, QString Display::* value)
{
    return static_cast<Enum>(std::max<qsizetype>(0, choicesOf(value).indexOf(display.*value)));
}

template <class Enum>
QString nameOf(Enum choice, QString Display::* value)
{
    return choicesOf(value).at(static_cast<qsizetype>(choice));
}

} // namespace

Display Display::orElse(const Display& other) const
{
    Display both = *this;
    for (const DisplaySetting& setting : displaySettings()) {
        if ((both.*setting.value).isEmpty()) {
            both.*setting.value = other.*setting.value;
        }
    }
    return both;
}

std::span<const DisplaySetting> displaySettings()
{
    // The units are in the order of their enumerations.
    static const std::array settings{
        DisplaySetting{"language", &Display::language, {"en", "es", "it", "fr"}},
        DisplaySetting{"distance", &Display::distance, {"nm", "km", "mi"}},
        DisplaySetting{"speed", &Display::speed, {"kn", "km/h", "mph", "m/s"}},
        DisplaySetting{"position", &Display::position, {"minutes", "seconds", "degrees"}}};
    return settings;
}

QString desktopLanguage()
{
    const QStringList wished = QLocale::system().uiLanguages();
    for (const QString& name : wished) {
        if (QString code = name.section('-', 0, 0); choicesOf(&Display::language).contains(code)) {
            return code;
        }
    }
    return {};
}

void useLanguage(const QString& language)
{
    QCoreApplication* application = QCoreApplication::instance();
    setTranslator(nullptr);
    qDeleteAll(application->findChildren<QTranslator*>(Qt::FindDirectChildrenOnly));
    application->setProperty(kLanguageProperty, {});

    auto* ours = new Catalogue(application);
    if (!ours->load(":/translations/watchdeck_" + language + ".qm")) {
        return;
    }
    QCoreApplication::installTranslator(ours);
    auto* qts = new QTranslator(application);
    if (qts->load("qtbase_" + language, QLibraryInfo::path(QLibraryInfo::TranslationsPath))) {
        QCoreApplication::installTranslator(qts);
    }
    application->setProperty(kLanguageProperty, language);
    setTranslator(plugin::translateWithQt);
}

void useUnits(const Display& display)
{
    setUnits({chosen<DistanceUnit>(display, &Display::distance),
              chosen<SpeedUnit>(display, &Display::speed),
              chosen<PositionFormat>(display, &Display::position)});
}

Display displayInUse()
{
    const QString language = QCoreApplication::instance()->property(kLanguageProperty).toString();
    const DisplayUnits used = units();
    return {language.isEmpty() ? "en" : language, nameOf(used.distance, &Display::distance),
            nameOf(used.speed, &Display::speed), nameOf(used.position, &Display::position)};
}

} // namespace watchdeck
