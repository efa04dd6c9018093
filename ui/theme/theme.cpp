#include "ui/theme/theme.h"

#include "core/base/fields.h"
#include "core/base/language.h"

#include <QDir>
#include <QFile>

namespace watchdeck {

namespace {

constexpr auto kModeNames = std::to_array<std::string_view>({"day", "dusk", "night"});

} // namespace

Theme& Theme::instance()
{
    static Theme theme;
    return theme;
}

Theme::Theme()
{
    for (const QFileInfo& entry : QDir(":/palettes").entryInfoList({"*.json"})) {
        QFile file(entry.filePath());
        const auto palette = JsonValue::parse(
            file.open(QIODevice::ReadOnly) ? file.readAll().toStdString() : std::string());
        if (!palette) {
            qFatal("%s: %s", qPrintable(entry.filePath()), palette.error().message.c_str());
        }
        for (const std::string& name : palette->keys()) {
            auto& colors = m_colors[QString::fromStdString(name)];
            const auto values = (*palette)[name].items();
            for (std::size_t mode = 0; mode < colors.size(); ++mode) {
                colors.at(mode) = QColor(std::string(*values.at(mode).string()).c_str());
            }
        }
    }
}

void Theme::setMode(Mode mode)
{
    if (m_mode != mode) {
        m_mode = mode;
        emit changed();
    }
}

QString Theme::modeName() const
{
    return QString::fromStdString(std::string(kModeNames.at(static_cast<std::size_t>(m_mode))));
}

bool Theme::setMode(const QString& name)
{
    const auto* found = std::ranges::find(kModeNames, name.toLower().toStdString());
    if (found != kModeNames.end()) {
        setMode(static_cast<Mode>(found - kModeNames.begin()));
    }
    return found != kModeNames.end();
}

void Theme::cycleMode()
{
    setMode(static_cast<Mode>((static_cast<std::size_t>(m_mode) + 1) % kModeNames.size()));
}

QColor Theme::color(const QString& name)
{
    const Theme& theme = instance();
    const auto found = theme.m_colors.constFind(name);
    if (found == theme.m_colors.cend()) {
        qWarning("No colour is named %s", qPrintable(name));
        return Qt::magenta;
    }
    return found->at(static_cast<std::size_t>(theme.m_mode));
}

QColor Theme::printColor(const QString& name)
{
    return std::as_const(instance().m_colors).value(name).front();
}

QColor Theme::color(Priority priority)
{
    return color(QString::fromStdString(std::string(enumName(priority))));
}

QFont Theme::font(Text text)
{
    constexpr std::array pixelSizes{11, 13, 13, 17, 12};
    QFont font;
    font.setFamilies(text == Text::Mono ? QStringList{verbatim("DejaVu Sans Mono")}
                                        : QStringList{verbatim("Inter"), verbatim("DejaVu Sans")});
    font.setPixelSize(pixelSizes.at(static_cast<std::size_t>(text)));
    font.setWeight(text == Text::Strong || text == Text::Title ? QFont::DemiBold : QFont::Normal);
    // Coloured sub-pixel fringes would be the brightest thing on a night screen.
    font.setStyleStrategy(QFont::NoSubpixelAntialias);
    return font;
}

int Theme::space(double steps)
{
    return qRound(steps * 4);
}

QVariantMap Theme::colors() const
{
    QVariantMap colors;
    for (auto entry = m_colors.cbegin(); entry != m_colors.cend(); ++entry) {
        colors.insert(entry.key(), entry->at(static_cast<std::size_t>(m_mode)));
    }
    return colors;
}

} // namespace watchdeck
