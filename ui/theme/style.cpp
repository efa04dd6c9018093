#include "ui/theme/style.h"

#include "core/base/language.h"
#include "ui/theme/theme.h"

#include <QApplication>
#include <QFile>
#include <QIconEngine>
#include <QPainter>
#include <QProxyStyle>
#include <QRegularExpression>
#include <QSvgRenderer>
#include <QTemporaryDir>

namespace watchdeck {

namespace {

QByteArray resource(const QString& path)
{
    QFile file(path);
    return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

class ThemedIconEngine : public QIconEngine {
public:
    ThemedIconEngine(QString name, QString colorName)
        : m_name(std::move(name))
        , m_colorName(std::move(colorName))
    {
    }

    void paint(QPainter* painter, const QRect& place, QIcon::Mode mode, QIcon::State) override
    {
        paintIcon(*painter, place, m_name,
                  Theme::color(mode == QIcon::Disabled ? "disabled" : m_colorName));
    }

    QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State state) override
    {
        QPixmap picture(size);
        picture.fill(Qt::transparent);
        QPainter painter(&picture);
        paint(&painter, picture.rect(), mode, state);
        return picture;
    }

    [[nodiscard]] QIconEngine* clone() const override
    {
        return new ThemedIconEngine(m_name, m_colorName);
    }

private:
    QString m_name;
    QString m_colorName;
};

/// Fusion, less the stock icons, which know no night.
class Style : public QProxyStyle {
public:
    Style()
        : QProxyStyle(verbatim("Fusion"))
    {
    }

    int styleHint(StyleHint hint, const QStyleOption* option, const QWidget* widget,
                  QStyleHintReturn* result) const override
    {
        if (hint == SH_DialogButtonBox_ButtonsHaveIcons || hint == SH_EtchDisabledText) {
            return 0;
        }
        return QProxyStyle::styleHint(hint, option, widget, result);
    }

    QIcon standardIcon(StandardPixmap icon, const QStyleOption* option,
                       const QWidget* widget) const override
    {
        static const QHash<int, QString> ours{{SP_LineEditClearButton, "close"},
                                              {SP_DirIcon, "folder"},
                                              {SP_DirLinkIcon, "folder"},
                                              {SP_DirHomeIcon, "folder"},
                                              {SP_ComputerIcon, "folder"},
                                              {SP_FileIcon, "file"},
                                              {SP_FileLinkIcon, "file"},
                                              {SP_FileDialogToParent, "up"},
                                              {SP_ArrowBack, "left"},
                                              {SP_ArrowForward, "right"},
                                              {SP_FileDialogNewFolder, "folder"},
                                              {SP_FileDialogListView, "menu"},
                                              {SP_FileDialogDetailedView, "file"}};
        return ours.contains(icon) ? themedIcon(ours[icon], "faint")
                                   : QProxyStyle::standardIcon(icon, option, widget);
    }
};

/// A style sheet takes images only from files.
QString iconFile(const QString& name, const QString& colorName)
{
    static const QTemporaryDir folder;
    const QString path = folder.filePath(name + Theme::color(colorName).name().mid(1) + ".png");
    if (!QFile::exists(path)) {
        themedIcon(name, colorName).pixmap(48).save(path);
    }
    return "url(\"" + path + "\")";
}

QString styleSheet()
{
    static const QRegularExpression comment(R"(/\*.*?\*/)");
    static const QRegularExpression token(R"(@icon\((\w+), (\w+)\)|@(\w+))");
    QString sheet = QString::fromUtf8(resource(":/style/console.qss")).remove(comment);
    for (auto found = token.match(sheet); found.hasMatch();
         found = token.match(sheet, found.capturedStart())) {
        sheet.replace(found.capturedStart(), found.capturedLength(),
                      found.captured(3).isEmpty() ? iconFile(found.captured(1), found.captured(2))
                                                  : Theme::color(found.captured(3)).name());
    }
    return sheet;
}

QPalette palette()
{
    QPalette colors(Theme::color("raised"), Theme::color("panel"));
    const std::initializer_list<std::pair<QPalette::ColorRole, const char*>> roles{
        {QPalette::Base, "panel"},         {QPalette::AlternateBase, "raised"},
        {QPalette::Text, "text"},          {QPalette::WindowText, "text"},
        {QPalette::ButtonText, "text"},    {QPalette::PlaceholderText, "faint"},
        {QPalette::Highlight, "selected"}, {QPalette::HighlightedText, "text"},
        {QPalette::ToolTipBase, "raised"}, {QPalette::ToolTipText, "text"},
        {QPalette::Link, "accent"},        {QPalette::Mid, "border"}};
    for (const auto& [role, name] : roles) {
        colors.setColor(role, Theme::color(name));
    }
    for (const auto role : {QPalette::Text, QPalette::WindowText, QPalette::ButtonText}) {
        colors.setColor(QPalette::Disabled, role, Theme::color("disabled"));
    }
    return colors;
}

} // namespace

void styleApplication()
{
    QApplication::setStyle(new Style);
    QApplication::setFont(Theme::font(Theme::Text::Body));
    QApplication::setWindowIcon(themedIcon("watchdeck"));
    const auto apply = [] {
        QApplication::setPalette(palette());
        qApp->setStyleSheet(styleSheet());
    };
    apply();
    QObject::connect(&Theme::instance(), &Theme::changed, qApp, apply);
}

QIcon themedIcon(const QString& name, const QString& colorName)
{
    return QIcon(new ThemedIconEngine(name, colorName));
}

void paintIcon(QPainter& painter, const QRectF& place, const QString& name, const QColor& color)
{
    static QHash<QString, std::shared_ptr<QSvgRenderer>> renderers;
    auto& renderer = renderers[name + color.name()];
    if (!renderer) {
        renderer = std::make_shared<QSvgRenderer>(
            resource(":/icons/" + name + ".svg").replace("currentColor", color.name().toLatin1()));
    }
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    renderer->render(&painter, place);
    painter.restore();
}

} // namespace watchdeck
