#pragma once

#include "ui/theme/theme.h"

#include <QLabel>

#include <functional>

class QAbstractItemModel;
class QAbstractItemView;
class QBoxLayout;
class QLineEdit;
class QPushButton;
class QTableView;
class QToolButton;

namespace watchdeck {

[[nodiscard]] inline QString toQt(std::string_view text)
{
    return QString::fromUtf8(text.data(), static_cast<qsizetype>(text.size()));
}

/// What stands for a value that is not known.
[[nodiscard]] inline QString dash()
{
    return QStringLiteral("–");
}

/// `03:12:45Z`.
[[nodiscard]] QString clockText(Time time);
/// `2026-03-14 03:12:45Z`.
[[nodiscard]] QString dateTimeText(Time time);
/// A tooltip that shows outside text as it is, and never as markup.
[[nodiscard]] QString plainTip(const QString& text);

/// Labels hold plain text only, since much of it comes from the air. `look` is the style
/// sheet's `faint` or `error`.
[[nodiscard]] QLabel* makeLabel(const QString& text, Theme::Text font = Theme::Text::Body,
                                const char* look = nullptr);
[[nodiscard]] QLabel* makeFaintLabel(const QString& text, Theme::Text font = Theme::Text::Body);
/// A label that wraps, can be selected, and never makes its panel wider.
[[nodiscard]] QLabel* makeParagraph(const QString& text = {}, Theme::Text font = Theme::Text::Body);
[[nodiscard]] QPushButton* makeButton(const QString& text, std::function<void()> action);
[[nodiscard]] QPushButton* makePrimaryButton(const QString& text, std::function<void()> action);
[[nodiscard]] QToolButton* makeIconButton(const QString& icon, const QString& tip,
                                          std::function<void()> action,
                                          const QString& colorName = "text");
[[nodiscard]] QLineEdit* makeSearchField(const QString& placeholder);
/// A table of whole rows, one selected at a time.
[[nodiscard]] QTableView* makeTable(QAbstractItemModel* model);
/// Shows a text over the view for as long as it has no rows. Returns the label.
QLabel* showWhenEmpty(QAbstractItemView* view, const QString& text);
/// Sets a property that the style sheet selects on.
void setStyleValue(QWidget* widget, const char* name, const QVariant& value);
/// Widgets side by side, from the left.
[[nodiscard]] QBoxLayout* makeRow(std::initializer_list<QWidget*> widgets);

/// Asks for a file in our own colours, without blocking the window behind.
void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filters,
                      std::function<void(const QString&)> chosen);
void chooseFolder(QWidget* parent, const QString& title,
                  std::function<void(const QString&)> chosen);
void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion,
                      std::function<void(const QString&)> chosen);

} // namespace watchdeck
