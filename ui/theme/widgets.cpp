#include "ui/theme/widgets.h"

#include "ui/theme/style.h"

#include <QBoxLayout>
#include <QFileDialog>
#include <QHeaderView>
#include <QLineEdit>
#include <QPushButton>
#include <QStyle>
#include <QTableView>
#include <QToolButton>

namespace watchdeck {

namespace {

QFileDialog* makeFileDialog(QWidget* parent, const QString& title,
                            std::function<void(const QString&)> chosen)
{
    auto* dialog = new QFileDialog(parent);
    dialog->setOptions(QFileDialog::DontUseNativeDialog | QFileDialog::DontUseCustomDirectoryIcons);
    dialog->setWindowTitle(title);
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    QObject::connect(dialog, &QFileDialog::fileSelected, parent, std::move(chosen));
    return dialog;
}

} // namespace

QString clockText(Time time)
{
    return dateTimeText(time).mid(11);
}

QString dateTimeText(Time time)
{
    return toQt(formatIsoTime(std::chrono::floor<std::chrono::seconds>(time))).replace('T', ' ');
}

QString plainTip(const QString& text)
{
    return text.isEmpty() ? text : "<qt>" + text.toHtmlEscaped().replace('\n', "<br>") + "</qt>";
}

QLabel* makeLabel(const QString& text, Theme::Text font, const char* look)
{
    auto* label = new QLabel;
    label->setTextFormat(Qt::PlainText);
    label->setText(text);
    label->setFont(Theme::font(font));
    if (look != nullptr) {
        label->setProperty(look, true);
    }
    return label;
}

QLabel* makeFaintLabel(const QString& text, Theme::Text font)
{
    return makeLabel(text, font, "faint");
}

QLabel* makeParagraph(const QString& text, Theme::Text font)
{
    QLabel* label = makeLabel(text, font);
    label->setWordWrap(true);
    label->setTextInteractionFlags(Qt::TextSelectableByMouse);
    label->setMinimumWidth(Theme::space(10));
    return label;
}

QPushButton* makeButton(const QString& text, std::function<void()> action)
{
    auto* button = new QPushButton(text);
    button->setFocusPolicy(Qt::TabFocus);
    QObject::connect(button, &QPushButton::clicked, button, std::move(action));
    return button;
}

QPushButton* makePrimaryButton(const QString& text, std::function<void()> action)
{
    QPushButton* button = makeButton(text, std::move(action));
    button->setProperty("primary", true);
    return button;
}

QToolButton* makeIconButton(const QString& icon, const QString& tip, std::function<void()> action,
                            const QString& colorName)
{
    auto* button = new QToolButton;
    button->setIcon(themedIcon(icon, colorName));
    button->setIconSize({Theme::space(5), Theme::space(5)});
    button->setAutoRaise(true);
    button->setToolTip(tip);
    button->setAccessibleName(tip);
    QObject::connect(button, &QToolButton::clicked, button, std::move(action));
    return button;
}

QLineEdit* makeSearchField(const QString& placeholder)
{
    auto* field = new QLineEdit;
    field->setPlaceholderText(placeholder);
    field->setAccessibleName(placeholder);
    field->setClearButtonEnabled(true);
    field->setMaxLength(200);
    field->addAction(themedIcon("search", "faint"), QLineEdit::LeadingPosition);
    return field;
}

QTableView* makeTable(QAbstractItemModel* model)
{
    auto* table = new QTableView;
    table->setModel(model);
    table->setSelectionBehavior(QAbstractItemView::SelectRows);
    table->setSelectionMode(QAbstractItemView::SingleSelection);
    table->setShowGrid(false);
    table->setWordWrap(false);
    table->setTabKeyNavigation(false);
    table->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    table->verticalHeader()->hide();
    table->verticalHeader()->setSectionResizeMode(QHeaderView::Fixed);
    table->verticalHeader()->setDefaultSectionSize(Theme::space(6));
    table->horizontalHeader()->setHighlightSections(false);
    table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    return table;
}

QLabel* showWhenEmpty(QAbstractItemView* view, const QString& text)
{
    QLabel* label = makeFaintLabel(text);
    label->setWordWrap(true);
    label->setAlignment(Qt::AlignCenter);
    label->setAttribute(Qt::WA_TransparentForMouseEvents);
    (new QVBoxLayout(view->viewport()))->addWidget(label);
    const QAbstractItemModel* model = view->model();
    const auto update = [label, model] { label->setVisible(model->rowCount() == 0); };
    QObject::connect(model, &QAbstractItemModel::rowsInserted, label, update);
    QObject::connect(model, &QAbstractItemModel::rowsRemoved, label, update);
    QObject::connect(model, &QAbstractItemModel::modelReset, label, update);
    update();
    return label;
}

QBoxLayout* makeRow(std::initializer_list<QWidget*> widgets)
{
    auto* row = new QHBoxLayout;
    row->setSpacing(Theme::space(1.5));
    for (QWidget* widget : widgets) {
        row->addWidget(widget);
    }
    row->addStretch();
    return row;
}

void setStyleValue(QWidget* widget, const char* name, const QVariant& value)
{
    if (widget->property(name) != value) {
        widget->setProperty(name, value);
        widget->style()->unpolish(widget);
        widget->style()->polish(widget);
    }
}

void chooseFileToOpen(QWidget* parent, const QString& title, const QString& filters,
                      std::function<void(const QString&)> chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, std::move(chosen));
    dialog->setFileMode(QFileDialog::ExistingFile);
    dialog->setNameFilter(filters);
    dialog->show();
}

void chooseFolder(QWidget* parent, const QString& title, std::function<void(const QString&)> chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, std::move(chosen));
    dialog->setFileMode(QFileDialog::Directory);
    dialog->setOption(QFileDialog::ShowDirsOnly);
    dialog->show();
}

void chooseFileToSave(QWidget* parent, const QString& title, const QString& suggestion,
                      std::function<void(const QString&)> chosen)
{
    QFileDialog* dialog = makeFileDialog(parent, title, std::move(chosen));
    dialog->setAcceptMode(QFileDialog::AcceptSave);
    dialog->setDefaultSuffix(QFileInfo(suggestion).suffix());
    dialog->selectFile(suggestion);
    dialog->show();
}

} // namespace watchdeck
