#include "ui/links/field_editor.h"

#include "core/base/text.h"
#include "ui/theme/widgets.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileDialog>
#include <QLineEdit>
#include <QPushButton>

namespace watchdeck {
namespace {

using Kind = plugin::Field::Kind;

/// Asks for its choices each time it opens, so that a receiver just plugged in is among them.
class ChoiceBox : public QComboBox {
public:
    explicit ChoiceBox(FieldEditor::Choices choices)
        : m_choices(std::move(choices))
    {
        setEditable(true);
        setInsertPolicy(NoInsert);
        setCompleter(nullptr);
        setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
        refill();
    }

    void showPopup() override
    {
        refill();
        QComboBox::showPopup();
    }

private:
    void refill()
    {
        const QString typed = currentText();
        clear();
        for (const auto& [value, label] : m_choices()) {
            addItem(label.isEmpty() ? value : label + " (" + value + ')', value);
        }
        setCurrentIndex(findText(typed));
        setEditText(typed);
    }

    FieldEditor::Choices m_choices;
};

QString toText(Kind kind, const QVariant& value)
{
    if (kind == Kind::Number && value.isValid()) {
        return QString::number(value.toDouble(), 'g', 15);
    }
    return kind == Kind::List ? value.toStringList().join(", ") : value.toString();
}

} // namespace

FieldEditor::FieldEditor(plugin::Field field, QVariant value, const Choices& choices)
    : m_field(std::move(field))
    , m_initial(std::move(value))
    , m_help(makeLabel(m_field.help, Theme::Text::Small, "faint"))
    , m_error(makeLabel({}, Theme::Text::Small, "error"))
{
    QWidget* control = makeControl(choices);
    control->setObjectName(m_field.key);
    control->setAccessibleName(m_field.label);
    control->setAccessibleDescription(m_field.help);
    setFocusProxy(control);

    auto* row = new QHBoxLayout;
    row->addWidget(control, 1);
    if (m_field.kind == Kind::Path) {
        auto* button = new QPushButton(tr("Browse…"));
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, &FieldEditor::browse);
        row->addWidget(button);
    }
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(Theme::space(1));
    layout->addLayout(row);
    for (QLabel* label : {m_help, m_error}) {
        label->setWordWrap(true);
        layout->addWidget(label);
    }
    setError({});
}

QVariant FieldEditor::value() const
{
    if (m_check) {
        return m_check->isChecked();
    }
    const QString text = m_line->text().trimmed();
    if (text.isEmpty()) {
        return {};
    }
    // What was not touched is kept exactly, even a list item that holds a comma.
    if (m_line->text() == toText(m_field.kind, m_initial)) {
        return m_initial;
    }
    if (const int index = m_combo ? m_combo->findText(text) : -1; index >= 0) {
        return m_combo->itemData(index);
    }
    if (m_field.kind == Kind::Number) {
        const auto number = parseNumber(text.toStdString());
        return number ? QVariant(*number) : QVariant(text);
    }
    if (m_field.kind == Kind::List) {
        QStringList items = text.split(',');
        std::ranges::transform(items, items.begin(), [](const QString& s) { return s.trimmed(); });
        items.removeAll(QString());
        return items;
    }
    return text;
}

void FieldEditor::setError(const QString& message)
{
    m_error->setText(message);
    m_error->setVisible(!message.isEmpty());
    m_help->setVisible(message.isEmpty() && !m_field.help.isEmpty());
}

QWidget* FieldEditor::makeControl(const Choices& choices)
{
    if (m_field.kind == Kind::Flag) {
        m_check = new QCheckBox(QString(m_field.label).replace("&", "&&"));
        m_check->setChecked(m_initial.toBool());
        connect(m_check, &QCheckBox::toggled, this, [this] { setError({}); });
        return m_check;
    }
    if (m_field.kind == Kind::Choice) {
        m_combo = new ChoiceBox(choices);
        m_combo->setCurrentIndex(m_combo->findData(m_initial));
    }
    m_line = m_combo ? m_combo->lineEdit() : new QLineEdit;
    m_line->setText(toText(m_field.kind, m_initial));
    if (m_field.hints.value(plugin::hint::kSecret).toBool()) {
        m_line->setEchoMode(QLineEdit::PasswordEchoOnEdit);
    }
    if (const QString example = m_field.hints.value(plugin::hint::kExample).toString();
        !example.isEmpty()) {
        m_line->setPlaceholderText(tr("such as %1").arg(example));
    }
    connect(m_line, &QLineEdit::textChanged, this, [this] { setError({}); });
    return m_combo ? static_cast<QWidget*>(m_combo) : m_line;
}

void FieldEditor::browse()
{
    auto* dialog = new QFileDialog(this, m_field.label, m_line->text());
    dialog->setAttribute(Qt::WA_DeleteOnClose);
    // The desktop's own chooser would be modal, and bright at night.
    dialog->setOption(QFileDialog::DontUseNativeDialog);
    connect(dialog, &QFileDialog::fileSelected, m_line, &QLineEdit::setText);
    dialog->show();
}

} // namespace watchdeck
