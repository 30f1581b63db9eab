// Rewrites ILGPU's PTX line by line, so that each instruction becomes its macro in ptx-instructions.h.
#include "ptx-to-c.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

enum { LONGEST_WORD = 128 };

static const char Separators[] = " \t,;[]";

static void write_word(const char *word, FILE *c)
{
    if (word[0] == '0' && (word[1] == 'd' || word[1] == 'f')) {
        fprintf(c, "LITERAL_%c(0x%s)", word[1], word + 2);
        return;
    }

    for (; *word; word++) {
        if (*word != '%') {
            fputc(*word == '.' ? '_' : *word, c);
        }
    }
}

static void write_instruction(char *line, FILE *c)
{
    char *rest;
    char *word = strtok_r(line, Separators, &rest);
    if (word[0] == '@') {
        fputs("if (", c);
        write_word(word + 1, c);
        fputs(") ", c);
        word = strtok_r(NULL, Separators, &rest);
    }

    write_word(word, c);
    fputc('(', c);
    for (const char *comma = ""; (word = strtok_r(NULL, Separators, &rest)); comma = ", ") {
        fputs(comma, c);
        write_word(word, c);
    }

    fputs(");\n", c);
}

// Returns where the next parameter may start.
static size_t write_parameter(const char *line, size_t offset, FILE *c)
{
    char name[LONGEST_WORD];
    size_t alignment, bytes;
    if (sscanf(line, ".param .align %zu .b8 %127[^[][%zu]", &alignment, name, &bytes) != 3) {
        size_t bits = 0;
        sscanf(line, ".param .b%zu %127[^,]", &bits, name);
        alignment = bytes = bits / 8;
    }

    offset = (offset + alignment - 1) / alignment * alignment;
    fprintf(c, "const char *%s = parameters + %zu;\n", name, offset);
    return offset + bytes;
}

static void write_registers(const char *line, FILE *c)
{
    char type[LONGEST_WORD], prefix[LONGEST_WORD];
    int count = 0;
    sscanf(line, ".reg .%127s %%%127[^<]<%d>", type, prefix, &count);
    for (int number = 0; number < count; number++) {
        fprintf(c, "type_%s %s%d;\n", type, prefix, number);
    }
}

size_t ptx_to_c(const char *ptx, FILE *c)
{
    char *entry = strdup(strchr(strstr(ptx, ".entry"), '\n'));
    char *rest;
    size_t parameter_bytes = 0;
    fputs("#include \"ptx-instructions.h\"\n", c);
    fputs("void kernel(const char *parameters, unsigned ctaid_x, unsigned ntid_x, unsigned tid_x) {\n", c);
    for (char *line = strtok_r(entry, "\n", &rest); line[0] != '}'; line = strtok_r(NULL, "\n", &rest)) {
        line += strspn(line, " \t");
        if (strstr(line, ".param") == line) {
            parameter_bytes = write_parameter(line, parameter_bytes, c);
        } else if (strstr(line, ".reg") == line) {
            write_registers(line, c);
        } else if (strchr(line, ':')) {
            fprintf(c, "%s;\n", line);
        } else if (isalpha(line[0]) || line[0] == '@') {
            write_instruction(line, c);
        }
    }

    fputs("}\n", c);
    free(entry);
    return parameter_bytes;
}
